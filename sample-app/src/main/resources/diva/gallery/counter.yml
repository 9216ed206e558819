gallery-counter:
  fields:
    - {name: headline, maxlength: 20, counter: true}
    - name: story
      type: textarea
      comment: What happened, and where?
      maxlength: 200
      counter: true
      required: true
