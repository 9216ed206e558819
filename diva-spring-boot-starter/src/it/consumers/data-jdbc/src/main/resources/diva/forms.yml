purchase:
  model: com.example.jdbc.Purchase
  fields:
    - {name: customer, required: true}
    - {name: gift, choices: all, choice_label: name}
    - address.street
    - address.city
    - name: lines
      add_label: Add a line
      fields:
        - {name: product, choices: soldProducts, choice_label: name}
        - qty
        - {name: remarks, add_label: Add a remark, fields: [text]}
      hidden: [id]
    - {name: tags, add_label: Add a tag, fields: [name]}
  hidden: [id, version]

shelf:
  model: com.example.jdbc.Shelf
  fields:
    - name
    - {name: featured, type: chooser, choices: all, choice_label: name}
    - name: slots
      fields:
        - {name: product, choices: soldProducts, choice_label: name}
        - place
        - size.width
        - size.height
  hidden: [version]

gift:
  model: com.example.jdbc.Purchase
  fields:
    - {name: gift, choice_label: name}

gift-without-model:
  fields:
    - {name: gift, type: select, choice_label: name}

gift-as-text:
  fields: [gift]
