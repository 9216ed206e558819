claim:
  steps:
    - {name: what, fields: [{name: title, required: true}, {name: receipt, type: file, required: true}]}
    - {name: why, fields: [reason]}

note:
  once: true
  fields: [text]
