theme: diva
fields:
  - type: fieldset
    label: Offer
    columns: 3
    fields:
      - {name: title, maxlength: 40, counter: true, span: 2}
      - {name: price, type: number, prefix: €, suffix: a month}
