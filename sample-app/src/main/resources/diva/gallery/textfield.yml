gallery-textfield:
  fields:
    # Another name for text.
    - name: city
      type: textfield
      required: true
      width: 20
