gallery-date:
  fields:
    - name: delivery
      type: date
      label: Delivery date
      comment: Any day in 2030.
      min: 2030-01-01
      max: 2030-12-31
      required: true
