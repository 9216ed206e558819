gallery-label:
  fields:
    - type: label
      text: Tell us where to send your order.
        Delivery takes two working days.
      dropcap: true
    - {name: street, label: Street and number}
