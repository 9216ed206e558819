model: io.github.formdiva.sample.order.PurchaseOrder
once: true
fields:
  - name: reference
    comment: Two capitals and a number, as in AB-12.
    live: true
  - {name: delivery, type: radio, default: SHIPPING}
  - name: address
    required: true
    show_when: {delivery: SHIPPING}
  - type: fieldset
    name: pickup
    label: Where to collect
    columns: 2
    show_when: {delivery: PICKUP}
    fields:
      - name: region
        choices: all
        choice_label: name
        required: true
      - name: depot
        choices: regionDepots
        choice_label: name
        depends_on: region
        required: true
  - name: lines
    type: rows
    layout: table
    row_label: Line
    add_label: Add a line
    min: 1
    max: 20
    fields:
      - name: product
        type: chooser
        choices: all
        choice_label: name
        placeholder: Search 100,000 demo products
        page_size: 5
      - {name: quantity, default: 1}
hidden: [version]
