shop: Demo shop
diva:
  forms:
    contact:
      label_class: narrow
      fields:
        - {name: code, label: "${shop} code", type: select, values: [NO, on, 01234, 1.10]}
