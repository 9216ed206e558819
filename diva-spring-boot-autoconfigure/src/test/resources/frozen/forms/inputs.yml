theme: bootstrap5
keep_placeholders: true
access: [any]
closed: false
live: true
fields:
  - bare
  - {name: address.city, type: text, required: true, minlength: 2, maxlength: 40, pattern: "[A-Z].*", empty: ""}
  - {name: "cars[0].plate", type: textfield, readonly: true, width: 8, live: false}
  - {name: postcode, prompt: Postcode, stepno: 1, separator: ":", tip: On your last parcel, container_class: boxed}
  - {name: street, step_number: 2, sep: ":", check_field: true, label: null}
  - {name: query, type: search, label_html: <b>Query</b>, comment_html: <i>Any word</i>, attributes: {hx-on:click: go()}}
  - {name: website, type: url, disabled: true}
  - {name: copies, type: email, multiple: true}
  - {name: salary, type: number, access: ["@ADMIN"]}
  - {name: price, type: number, min: 0, max: 99, step: 0.01}
  - {name: level, type: range}
  - {name: volume, type: slider, display: true, unit: "%"}
  - {name: day, type: date}
  - {name: month, type: month}
  - {name: week, type: week}
  - {name: time, type: time, min: 09:00}
  - {name: start, type: datetime-local}
  - {name: end, type: datetime}
  - {name: accent, type: color}
  - {name: token, type: hidden}
  - {name: notes, type: textarea, height: 3}
  - {name: secret, type: password, verify: true}
  - {name: photo, type: file, accept: [image/png], max_size: 1MB, mapped: false}
  - {name: send, type: submit}
  - {name: undo, type: reset}
  - {name: help, type: input-button}
  - {name: map, type: input-image, attributes: {src: /map.png, alt: Map}}
  - {name: draft, type: button, src: /draft.png}
