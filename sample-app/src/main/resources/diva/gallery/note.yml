gallery-note:
  fields:
    - {name: email, type: email}
    - type: note
      text: We use your address only to confirm this order.
      width: 60
