gallery-range:
  fields:
    - name: volume
      type: range
      min: 0
      max: 10
      default: 4
