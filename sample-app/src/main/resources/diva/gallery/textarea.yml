gallery-textarea:
  fields:
    - name: message
      type: textarea
      comment: Line breaks and spaces are kept.
      height: 5
      maxlength: 500
      required: true
