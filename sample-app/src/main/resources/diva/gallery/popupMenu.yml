gallery-popupMenu:
  fields:
    # Another name for select.
    - name: currency
      type: popupMenu
      values: {EUR: Euro, GBP: Pound, NOK: Krone}
      required: true
