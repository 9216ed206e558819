gallery-submit:
  fields:
    - {name: subject, required: true}
    - {name: draft, type: submit, label: Save as draft}
