# Each type, with the keys that it needs, is loaded with each set of keys, right or wrong.
types:
  text: {}
  search: {}
  tel: {}
  url: {}
  email: {}
  textarea: {}
  password: {}
  number: {}
  range: {}
  slider: {}
  date: {}
  month: {}
  week: {}
  time: {}
  datetime-local: {}
  color: {}
  file: {}
  hidden: {}
  checkbox: {}
  submit: {}
  reset: {}
  button: {}
  input-button: {}
  input-image: {attributes: {src: /demo.png}}
  freelist: {}
  select: &options {values: [a, b, c]}
  scrollingList: *options
  radio: *options
  checkboxes: *options
  membership: *options
  tree: *options
  chooser: *options
  rows: &fields {fields: [inner]}
  fieldset: *fields
  tabs: *fields
  panel: *fields
  scroll-pin: {}
  label: &text {text: Demo}
  note: *text
  paragraphs: *text
  markdown: *text
  rule: {}
  anchor: &link {text: Demo, href: /demo}
  async: *link
  image: {src: /demo.png, alt: Demo}
  list: &data {data: [a, b]}
  menu: *data
  cloud: {data: {a: 1}}
  table: {columns: [a]}
  template: {template: demo}
  file-view: {path: stock.csv, select: Article}
  # Widgets of the application: odd/<inputType>/<kind of control>/<traits>.
  odd/text/text: {}
  odd/number/text/GROUP: {}
  odd/date/number/MULTIPLE+SIZED: {}
  odd/text/range/SUBMITS+ASSETS: {}
  odd/number/select/OPTIONS: {values: [1, 2, "3.0"]}
  odd/text/checkbox/OPTIONS+MULTIPLE+NESTED: *options
  odd/text/select/OPTIONS+SEARCH: *options
  odd/checkbox/checkbox: {}
  odd/radio/radio/OPTIONS: *options
  odd/hidden/text: {}
  odd/password/text/MULTIPLE: {}
  odd/file/file/GROUP: {}
  odd/textarea/div: {}
  odd/email/textarea/MULTIPLE: {}
  odd/color/hidden: {}
  odd/unknown/unknown: {}
  odd/number/button/BUTTON: {}
  odd/text/div/ROWS+SUBMITS: *fields
  odd/text/div/LAYOUT+GROUP: *fields
  odd/file/div/CONTENT+OPTIONS: {}
keys:
  - {}
  - {required: true}
  - {required: perhaps}
  - {readonly: true, default: a}
  - {disabled: true, required: true}
  - {min: 2, max: 3}
  - {min: 3, max: 1}
  - {min: "2030-01-01", max: "09:00"}
  - {min: -1.5, step: 0.5}
  - {step: any}
  - {step: 0}
  - {pattern: "[A-Z].*"}
  - {pattern: "["}
  - {minlength: 3, maxlength: 5}
  - {minlength: 5, maxlength: 2}
  - {default: "2"}
  - {default: [a, b]}
  - {values: ["1:One", "0:None"], default: 1}
  - {values: [{group: Demo, values: [a, {value: b, disabled: true}]}, a]}
  - {values: [], blank: Demo}
  - {multiple: true}
  - {multiple: true, required: true, max: 1}
  - {accept: .pdf}
  - {accept: pdf, max_size: large}
  - {max_size: 1KB}
  - {width: 12, height: 4}
  - {width: wide}
  - {extra: 'required maxlength=4 class="more" data-demo="a&amp;b" autofocus'}
  - {extra: 'name=other type=number value=3 "'}
  - {attributes: {aria-describedby: help, readonly: true, onclick: go()}}
  - {label: null, placeholder: Demo, comment: Demo <comment>}
  - {id: own, tip: Demo, stepno: 1, separator: ":", class: own, label_class: own, container_class: own}
  - {hidden: [key]}
  - {fields: [{name: inner, type: number, required: true}]}
  - {empty: "0"}
  - {mapped: false, live: true}
  - {access: "@ADMIN"}
  - {show_when: {text: [Demo, null]}, required: true}
  - {show_when: {demo: a, unknown: b}}
  - {choices: dependent, depends_on: text}
  - {choices: unknown, choice_label: name}
  - {choices: all}
  # Only a near miss: for any other unknown key, the order of the suggestions varies between runs.
  - {lable: Demo}
# Whole forms, for what one field cannot show.
forms:
  - "fields: [{type: text}, _diva, {name: a, id: two words}]"
  - "fields: [a, a, {name: b, id: formdiva_a_label}]"
  - "fields: [{name: a, type: radio, values: [b, B, b_c, label]}, {name: a_b, type: radio, values: [c]}]"
  - "fields: [{name: a, show_when: {b: x}}, {name: b, depends_on: a, choices: dependent}]"
  - "fields: [{name: a, type: select, values: [x]}, {name: b, show_when: {a: y}}]"
  - "fields: [{name: a, type: password}, {name: b, show_when: {a: y}}, {name: c, type: rows}, {name: d, type: selct}]"
  - "fields: [{name: a, type: rows, min: 900, fields: [{name: b, type: rows, min: 900, fields: [c]}]}]"
  - "fields: [{name: a, type: slider, range: [1]}, {name: b, type: slider, offset: x, steps: 2}]"
  - "fields: [{name: a, type: select, values: [x], labels: [y]}]"
  - "fields: [{name: a, type: range, min: 1, max: 10, step: 4, default: 10}, {name: b, type: color, default: '#abc'}]"
  - "{model: io.github.formdiva.compare.Models$Team, fields: [address, nme, {name: members, choices: all}]}"
  - "{model: io.github.formdiva.compare.Models$Member, fields: [{name: team, choices: all, choice_label: nme}]}"
  - "{model: io.github.formdiva.compare.Models$Member, fields: [team]}"
  - "{model: io.github.formdiva.compare.Models$Order, fields: [plan, {name: paid, show_when: {plan: PROO}}]}"
