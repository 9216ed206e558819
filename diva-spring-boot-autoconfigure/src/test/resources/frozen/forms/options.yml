fields:
  - {name: size, type: select, blank: Choose, values: {S: Small, L: Large}}
  - name: depot
    type: popupMenu
    values: [{group: North, values: [Oslo, {value: Bergen, label: Bergen port, disabled: true}]}]
  - {name: model, type: select, choices: models, choice_label: name, depends_on: [size]}
  - {name: days, type: scrollingList, values: [Monday, Friday], default: [Friday]}
  - {name: shipping, type: radio, values: [by air, by sea], columns: 2}
  - {name: wrap, type: radioGroup, values: [paper, box], columns: 2}
  - {name: gift, type: checkbox}
  - {name: card, show_when: {gift: true}}
  - {name: toppings, type: checkbox, values: [Basil, Olives], columns: 2}
  - {name: sauces, type: checkboxes, values: [Mild, Hot]}
  - {name: teams, type: membership, values: [Design, Sales], available_label: Others, chosen_label: Mine}
  - {name: groups, type: groupMembership, values: [Staff]}
  - {name: regions, type: tree, multiple: true, open: true, values: [{value: EU, label: Europe, values: ["FR:France"]}]}
  - {name: maker, type: chooser, choices: models, page_size: 5}
  - {name: tags, type: freelist, add_label: Add a tag, min: 1}
  - name: lines
    type: rows
    min: 2
    row_label: Line
    add_label: Add a line
    reorder: true
    fields: [article, {name: rush, type: checkbox}]
    hidden: [key]
