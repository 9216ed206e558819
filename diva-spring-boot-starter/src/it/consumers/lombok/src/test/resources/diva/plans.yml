name:
  fields: [name]
all:
  fields: [name, seats, note]
consent:
  fields: [{name: active, type: checkbox}]
order:
  fields: [{name: lines, fields: [name]}]
