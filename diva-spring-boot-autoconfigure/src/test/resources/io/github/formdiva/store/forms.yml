note:
  once: true
  fields:
    - {name: title, required: true}
    - {name: secret, type: password}
    - {name: scan, type: file}

claim:
  fields:
    - {name: title, required: true}
    - {name: scan, type: file, required: true, accept: .txt, max_size: 1KB}
    - {name: extras, type: file, multiple: true}
    - {name: lines, type: rows, fields: [text, {name: receipt, type: file}]}

otherClaim:
  extends: claim

permit:
  model: io.github.formdiva.store.Permit
  fields:
    - holder
    - {name: scan, type: file, removable: true, file_name: scanName, href: "/scans/{id}"}
  hidden: [version]

permitScanElsewhere:
  extends: permit
  override: {scan: {mapped: false}}

permitSteps:
  model: io.github.formdiva.store.Permit
  resume: true
  steps:
    - {name: holder, fields: [holder, {name: scan, type: file, file_name: scanName, removable: true}]}
    - {name: fleet, fields: [{name: vehicles, fields: [plate]}]}
    - {name: last, fields: [note]}
  hidden: [version]

permitKeys:
  model: io.github.formdiva.store.Permit
  steps:
    - {name: holder, fields: [{name: holder, unique: {with: [note]}}]}
    - {name: note, fields: [{name: note, must: {not: {field: holder}}}]}
    - {name: scan, fields: [{name: scanName, unique: {with: [holder]}}]}

job:
  submit_label: Apply
  steps:
    - name: about
      label: About you
      fields:
        - {name: name, required: true, live: true}
        - {name: employed, type: checkbox}
    - name: work
      show_when: {employed: true}
      fields:
        - {name: employer, required: true}
        - {name: boss, type: checkbox}
        - {name: payslip, type: file}
    - name: staff
      show_when: {boss: true}
      fields: [{name: staff, type: number, min: 1, required: true}]
    - name: more
      fields:
        - {name: shift, type: select, values: [day, night], default: night}
        - {name: hours, show_when: {shift: night}}
        - {name: skills, type: rows, fields: [{name: skill, maxlength: 5}]}
        - {name: grade, access: ["@ADMIN"]}

jobOnOnePage:
  fields:
    - {name: name, required: true}
    - {name: employed, type: checkbox}
    - {name: employer, required: true, show_when: {employed: true}}
    - {name: boss, type: checkbox, show_when: {employed: true}}
    - {name: staff, type: number, min: 1, required: true, show_when: {boss: true}}
    - {name: shift, type: select, values: [day, night], default: night}
    - {name: hours, show_when: {shift: night}}
    - {name: skills, type: rows, fields: [skill]}

jobInBrief:
  extends: job
  neworder: [name, shift]

account:
  review: false
  steps:
    - {name: email, fields: [{name: email, type: email, required: true}]}
    - {name: secret, fields: [nick, {name: password, type: password, verify: true, required: true}]}

trip:
  model: io.github.formdiva.store.Desk.Trip
  steps:
    - {name: where, fields: [place]}
    - {name: when, fields: [days, {name: leaves, required: true}]}

stay:
  steps:
    - name: first
      fields:
        - {name: arrives, type: date, must: {lt: {field: leaves}}}
        - {name: reason, required_when: {leaves: null}}
        - {name: budget, type: money, currency: EUR}
    - name: second
      fields:
        - {name: leaves, type: date}
        - {name: price, type: money, currency: EUR, must: {le: {field: budget}}}
        - {name: excuse, show_when: {price: {eq: {field: budget}}}}
    - {name: luxury, show_when: {budget: {gt: 1000}}, fields: [wish]}

quote:
  model: io.github.formdiva.store.Desk.Quote
  steps: [{name: offer, fields: [{name: price, type: text}]}]

seat:
  steps: [{name: who, fields: [guest]}]

chain:
  review: false
  steps:
    - {name: a, fields: [{name: x, type: checkbox}]}
    - {name: staff, fields: [{name: grade, access: ["@ADMIN"]}], show_when: {x: true}}
    - {name: b, show_when: {x: true}, fields: [{name: y, type: checkbox}]}
    - {name: c, show_when: {y: true}, fields: [{name: pin, type: password}]}

pick:
  fields: [{name: fruit, type: chooser, values: [apple, pear]}]

quoteWithoutModel:
  steps:
    - {name: offer, fields: [price]}
    - {name: reason, show_when: {price: 5}, fields: [{name: why, mapped: false}]}

permitCaption:
  model: io.github.formdiva.store.Permit
  steps:
    - {name: holder, fields: [holder, {name: scan, type: file, file_name: scanName}]}
    - {name: caption, show_when: {scanName: {not: null}}, fields: [note]}
