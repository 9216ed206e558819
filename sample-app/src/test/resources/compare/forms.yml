# Demo forms in which features meet. stored.yml names the classes and the data that each is bound to.
typed:
  fields: [text, letter, count, big, ratio, price, paid, maybe, day, time, month, local, instant, offset, legacy, plan,
           {name: plans, type: checkbox, values: [FREE, PRO]}, {name: tags, type: freelist},
           {name: numbers, type: freelist}, link, code, nickname, {name: picture, type: file}]
typed-hidden:
  extends: typed
  neworder: [text]
  newhidden: [count, price, paid, day, time, local, instant, offset, legacy, plan, plans, tags]
typed-inputs:
  live: true
  fields:
    - {name: text, type: color}
    - {name: count, type: range, min: 1, max: 50, required: true}
    - {name: ratio, type: slider, step: 0.5}
    - {name: price, type: number, min: 0, max: 100, step: 0.25, empty: 0}
    - {name: day, type: week, min: 2030-W01}
    - {name: month, type: month, max: 2031-01, step: 2}
    - {name: time, type: time, min: "22:00", max: "10:00", step: 900}
    - {name: local, type: date, step: 2, min: 2030-01-01}
    - {name: instant, type: datetime-local, min: "2030-01-01T00:00"}
    - {name: offset, type: time}
    - {name: legacy, type: date}
    - {name: link, type: url}
    - {name: nickname, type: textarea, maxlength: 12}

choices:
  fields:
    - {name: answer, type: radio, values: ["1:Yes", "0:No"]}
    - {name: price, type: select, values: ["1.5", "2.00", {value: 3, disabled: true}], show_when: {answer: 1}}
    - {name: time, type: select, values: ["09:00", "09:30"], blank: false}
    - {name: plan, type: radio, values: [FREE, PRO], default: PRO}
    - {name: tags, type: checkbox, max: 3, values: [a, b, {value: c, disabled: true}]}
    - {name: numbers, type: membership, values: ["01", 2, 3], min: 1}
    - {name: country, type: select, values: [{group: North, values: [NO, SE]}, FR], default: FR}
    - {name: city, type: select, choices: dependent, depends_on: country, live: true}
    - {name: street, type: chooser, choices: dependent, depends_on: [city, plan], show_when: {plan: [PRO, OLD]}}
    - {name: ticket, type: chooser, choices: demoNumbers, page_size: 2}
    - {name: sizes, type: chooser, multiple: true, page_size: 2, values: [a, b, a1, a2, {value: c, disabled: true}]}
    - {name: branch, type: tree, values: [{value: a, values: [b, {group: More, values: [c]}]}]}
choices-locked:
  extends: choices
  newhidden: [plan, tags]
  override:
    answer: {disabled: true, default: 1}
    country: {readonly: true}
    city: {required: true, default: a}
    ticket: {readonly: true}
    numbers: {access: "@ADMIN"}

conditions:
  live: true
  fields:
    - {name: billing, type: email, required: true, show_when: {invoice: true}}
    - {name: plan, type: radio, values: [FREE, PRO], default: PRO}
    - {name: invoice, type: checkbox, default: true, show_when: {plan: [PRO, OLD]}}
    - {name: locked, disabled: true, default: Demo}
    - {name: salary, access: "@ADMIN", default: Demo}
    - {name: amount, type: number, show_when: {locked: [Demo, null]}}
    - type: tabs
      show_when: {mode: a}
      fields:
        - type: panel
          label: More
          fields:
            - {name: seats, type: number, default: 2, min: 2, show_when: {salary: Demo}}
            - {name: note, empty: none, show_when: {amount: 1.5, invoice: false}}
        - {type: fieldset, label: Secret, access: "@ADMIN", fields: [{name: password, type: password, verify: true}]}
    - {name: extra, mapped: false, default: Demo, show_when: {billing: null}}
    - {name: lines, type: rows, min: 1, show_when: {extra: Demo}, fields: [{name: article, required: true}]}
    - {name: draft, type: button, default: later, mapped: false, show_when: {plan: FREE}}
  hidden: [{name: mode, default: a}]
conditions-flat:
  extends: conditions
  neworder: [plan, invoice, salary, seats, password]
  newhidden: [mode]

rows:
  fields:
    - {name: open, type: checkbox}
    - name: lines
      type: rows
      min: 1
      max: 3
      fields:
        - {name: article, required: true, live: true}
        - {name: count, type: number, default: 1}
        - {name: rush, type: checkbox}
        - {name: reason, type: select, choices: dependent, depends_on: article, show_when: {rush: true}}
        - {name: stops, type: rows, max: 2, fields: [city, {name: zip, access: "@ADMIN"}]}
      hidden: [key]
    - {name: places, type: rows, reorder: false, show_when: {open: true}, fields: [city, zip]}
    - {name: fixed, type: rows, readonly: true, fields: [city]}
    - {name: loose, type: rows, mapped: false, fields: [{name: age, type: number}, {name: scan, type: file}]}
    - {name: tags, type: freelist, max: 3}

account:
  fields:
    - {name: name, live: true}
    - {name: password, type: password, verify: true, required: true}
    - {name: low, type: number, live: true}
    - {name: high, type: number}
    - {name: note, type: textarea, empty: ""}
    - address.city
    - address.zip
    - line.article
    - "lines[1].article"
    - settings.tone
    - {name: picture, type: file, accept: image/*, max_size: 1KB}
    - {name: scan, type: file, accept: [.pdf, .png]}
    - {name: papers, type: file, multiple: true, max: 2}
    - {name: terms, type: checkbox, mapped: false, required: true}
account-path:
  fields: [name, {name: path, type: file, required: true}]

awkward:
  fields: [name, word, {name: tags, type: freelist}, {name: "counts[2]", type: number}, {name: sizes.big, type: number}]
awkward-untyped:
  fields: [name, anything.inner, "anything.list[0]"]
awkward-getter:
  fields: [word, {name: length, type: number}]

team:
  fields:
    - name
    - {name: password, type: password}
    - address.city
    - {name: clubs, type: checkbox, choices: clubs, choice_label: id}
    - {name: members, type: rows, fields: [name], hidden: [id, version]}
  hidden: [id, version]
team-unversioned:
  fields: [name, {name: members, type: rows, reorder: true, fields: [name]}]

admins: {access: "@ADMIN", fields: [name]}
shut: {closed: true, fields: [name]}
