gallery-live:
  live: true
  fields:
    - name: username
      comment: Three letters or more, in lower case.
      pattern: "[a-z]{3,}"
      required: true
    - {name: email, type: email, required: true}
