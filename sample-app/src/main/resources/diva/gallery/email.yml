gallery-email:
  fields:
    - {name: email, type: email, required: true}
    - name: copies
      type: email
      label: Send copies to
      comment: Separate the addresses with commas.
      multiple: true
