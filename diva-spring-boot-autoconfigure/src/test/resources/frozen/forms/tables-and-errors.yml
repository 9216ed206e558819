fields:
  - {name: code, pattern: "[A-Z]+", errors: {pattern: Use capitals, required: Enter the code}}
  - {name: lines, type: rows, layout: table, min: 1, fields: [item, {name: count, type: number}]}
  - {name: notes, type: rows, layout: fieldset, min: 1, fields: [text]}
