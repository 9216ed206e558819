gallery-radioGroup:
  fields:
    # Another name for radio.
    - name: size
      type: radioGroup
      values: [XS, S, M, L, XL, XXL]
      columns: 3
      required: true
