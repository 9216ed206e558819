gallery-scrollingList:
  fields:
    # A select that takes several options.
    - name: days
      type: scrollingList
      label: Delivery days
      values: [Monday, Tuesday, Wednesday, Thursday, Friday]
      height: 5
      required: true
