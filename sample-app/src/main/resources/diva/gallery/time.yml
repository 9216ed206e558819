gallery-time:
  fields:
    - name: pickup
      type: time
      label: Pick-up time
      comment: From 09:00 to 17:00.
      min: 09:00
      max: 17:00
      required: true
