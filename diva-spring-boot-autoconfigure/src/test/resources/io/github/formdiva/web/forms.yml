contact:
  fields:
    - {name: name, required: true}
    - {name: note, type: textarea}
    - {name: news, type: checkbox}
upload:
  fields: [title, {name: scan, type: file, mapped: false}]
search:
  method: get
  fields: [q]
salary:
  fields: [name, {name: salary, access: ["@ADMIN"]}, {name: memo, access: [demo-user]}]
admin:
  access: ["@ADMIN"]
  fields: [name]
staff:
  access: ["@STAFF"]
  fields: [name]
nobody:
  access: []
  fields: [name]
survey:
  closed: true
  fields: [name]
tagged:
  fields: [{name: tags, type: freelist}]
