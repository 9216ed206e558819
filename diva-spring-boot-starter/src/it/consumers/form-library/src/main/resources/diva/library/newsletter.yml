fields:
  - {name: email, type: email, required: true}
  - {name: country, type: select, values: [NO, SE]}
