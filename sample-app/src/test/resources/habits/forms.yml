# It needs no script.
names:
  model: io.github.formdiva.sample.habits.Trip
  fields: [{name: name, attributes: {autocomplete: name}}, passport]
  hidden: [version]

rows:
  model: io.github.formdiva.sample.habits.Trip
  fields:
    - name
    - {name: travellers, type: rows, fields: [name, bags]}

trip:
  model: io.github.formdiva.sample.habits.Trip
  fields:
    - name
    - abroad
    - {name: passport, show_when: {abroad: true}}
    - {name: ticket, type: chooser, choices: demoNumbers, page_size: 3}
    - {name: travellers, type: rows, fields: [name, bags]}
  hidden: [version]

guarded:
  extends: trip
  warn_unsaved: true

teams:
  model: io.github.formdiva.sample.habits.Trip
  fields: [{name: teams, type: membership, values: [a, b, c, d]}]

tabs:
  model: io.github.formdiva.sample.habits.Trip
  fields:
    - type: tabs
      fields:
        - {type: fieldset, name: first, fields: [name]}
        - {type: fieldset, name: second, fields: [passport]}

cities:
  fields:
    - {name: name, type: select, values: ["FR:France", "NO:Norway"]}
    - {name: passport, type: select, choices: demoCities, depends_on: name}

periods:
  fields:
    - {name: month, type: month, mapped: false}
    - {name: week, type: week, mapped: false}

once:
  extends: rows
  once: true

steps:
  model: io.github.formdiva.sample.habits.Trip
  steps:
    - {name: start, fields: [name]}
    - {name: party, fields: [{name: travellers, type: rows, fields: [name, bags]}]}
  hidden: [version]
