gallery-radio:
  fields:
    - name: shipping
      type: radio
      comment: Express arrives on the next working day.
      required: true
      values:
        - standard:Standard
        - express:Express
        - {value: drone, label: By drone, disabled: true}
