rows:
  fields:
    - title
    - name: guests
      type: rows
      row_label: Guest
      max: 4
      fields:
        - name
        - {name: age, type: number, min: 0, live: true}
        - {name: meal, type: radio, values: [meat, other]}
        - {name: diet, show_when: {meal: other}}

secrets:
  fields:
    - {name: email, type: email, live: true}
    - {name: secret, type: password, minlength: 4, live: true}
    - name: papers
      type: rows
      fields: [name, {name: scan, type: file}, {name: pin, type: password}]

nested:
  fields:
    - name: days
      type: rows
      fields:
        - name
        - {name: halfdays, type: rows, fields: [title]}

mixed:
  fields:
    - {name: email, type: email, live: true}
    - {name: country, type: select, values: ["FR:France", "DE:Germany", "NO:Norway"]}
    - {name: city, type: select, choices: demoCities, depends_on: country}
    - {name: region, show_when: {country: FR}}
    - {name: ticket, type: chooser, choices: demoNumbers, page_size: 3}
    - {name: guests, type: rows, fields: [name]}
    - {name: tags, type: freelist}

mixed-get:
  extends: mixed
  method: get

# Each of these is also a property of a form in the DOM.
clashing:
  fields:
    - action
    - method
    - elements
    - id
    - {name: guests, type: rows, fields: [name]}

conditions:
  fields:
    - {name: second, show_when: {first: go}}
    - {name: first, show_when: {word: "yes"}}
    - word
    - {name: amount, type: number, step: any}
    - {name: half, show_when: {amount: 1.5}}
    - {name: none, show_when: {amount: null}}
    - {name: colours, type: checkbox, values: [red, green, blue]}
    - {name: shade, show_when: {colours: [red, blue]}}
    - {name: box, type: checkbox}
    - {name: unticked, show_when: {box: false}}
    - {name: both, show_when: {box: true, word: "yes"}}
    - {name: fixed, default: x, disabled: true}
    - {name: unfixed, show_when: {fixed: x}}
    - name: extras
      type: rows
      min: 1
      show_when: {word: rows}
      fields: [{name: kind, type: select, values: [a, b], required: true}]

sections:
  fields:
    - {name: business, type: checkbox}
    - {type: scroll-pin}
    - type: tabs
      fields:
        - {type: fieldset, name: person, label: Person, fields: [name]}
        - {type: fieldset, name: firm, label: Firm, show_when: {business: true}, fields: [vat]}
        - {type: fieldset, name: more, label: More, fields: [{name: code, pattern: "[0-9]+"}]}

loading:
  fields:
    - {type: panel, name: hours, label: Hours, href: /gallery/opening-hours.html}
    - {type: async, name: missing, href: /gallery/missing.html, text: Missing}

choosers:
  fields:
    - {name: abroad, type: checkbox, default: true}
    - {name: country, type: select, values: [FR, DE], default: FR, show_when: {abroad: true}}
    - {name: city, type: chooser, choices: demoCities, depends_on: country, required: true, live: true}
    - {name: sight, show_when: {city: Paris}}
    - {name: note, type: textarea}
    - {name: odd, type: chooser, values: [{value: 'a"b', label: '<b>$& \ "é"</b>'}, {value: "no", label: Sold out, disabled: true}]}

table:
  fields:
    - name: lines
      type: rows
      layout: table
      row_label: Line
      fields:
        - {name: ticket, type: chooser, choices: demoNumbers, page_size: 3, required: true}
        - {name: count, type: number, min: 1, live: true, comment: At least one}
        - {name: why, show_when: {count: 9}}

checked-tabs:
  fields:
    - type: tabs
      fields:
        - {type: fieldset, name: one, label: One, fields: [name]}
        - {type: fieldset, name: two, label: Two, fields: [{name: code, pattern: "[0-9]+", live: true}, other]}

rules:
  fields:
    - {name: budget, type: money, currency: EUR}
    - {name: reason, required_when: {budget: {gt: 1000}}}
    - {name: deposit, type: money, currency: EUR, live: true, must: {le: {field: budget}}}
    - name: lines
      type: rows
      min: 1
      fields:
        - {name: price, type: money, currency: EUR}
        - {name: approver, show_when: {price: {gt: {field: budget}}}}

deciding:
  fields:
    - {name: budget, type: number}
    - {name: urgent, type: checkbox}
    - {name: country, type: select, values: [FR, DE], default: FR}
    - {name: note, type: textarea}
    - name: lines
      type: rows
      min: 1
      fields:
        - {name: price, type: number}
        - name: city
          type: chooser
          choices: demoCities
          depends_on: country
          show_when: [{price: {gt: {field: budget}}}, {urgent: true}]
