gallery-week:
  fields:
    - name: week
      type: week
      label: Delivery week
      required: true
