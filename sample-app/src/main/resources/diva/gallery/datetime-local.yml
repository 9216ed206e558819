gallery-datetime-local:
  fields:
    - name: start
      type: datetime-local
      label: Starts at
      required: true
