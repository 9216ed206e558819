gallery-common-parts:
  fields:
    # Every type takes these keys.
    - name: postcode
      stepno: 1
      prompt: Your postcode
      separator: ":"
      tip: It is on the label of your last parcel.
      width: 8
      required: true
    - name: directions
      type: textarea
      stepno: 2
      prompt: Directions for the driver
      separator: ":"
      container_class: p-3 rounded border
      width: 30
      height: 3
