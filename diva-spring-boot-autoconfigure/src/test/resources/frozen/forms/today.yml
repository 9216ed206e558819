fields:
  - {name: visits, type: rows, min: 1, fields: [who, {name: day, type: date, default: today}]}
