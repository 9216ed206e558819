kept-upload:
  once: true
  fields:
    - {name: scan, type: file, removable: true, file_name: scanName, href: "/scans/{id}"}

kept-steps:
  review: true
  resume: true
  submit_label: Apply
  steps:
    - {name: about, label: About you, fields: [name, {name: employed, type: checkbox}]}
    - {name: work, show_when: {employed: true}, fields: [employer]}
  hidden: [ticket]
