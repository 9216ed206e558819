gallery-number:
  fields:
    - name: quantity
      type: number
      min: 1
      max: 99
      required: true
    - {name: price, type: number, step: 0.01, default: 9.90}
