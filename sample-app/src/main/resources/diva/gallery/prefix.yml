gallery-prefix:
  fields:
    - {name: website, prefix: "https://", required: true}
    - {name: weight, type: number, suffix: kg, width: 10}
    - {name: rent, prefix: €, suffix: a month, width: 8}
    - name: billed
      type: select
      prefix: Every
      values: [month, year]
