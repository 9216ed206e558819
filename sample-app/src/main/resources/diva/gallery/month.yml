gallery-month:
  fields:
    - name: expiry
      type: month
      label: Valid until
      required: true
