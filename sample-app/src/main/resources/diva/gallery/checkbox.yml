gallery-checkbox:
  fields:
    # With options, a group that binds to a list.
    - name: toppings
      type: checkbox
      values: [Basil, Olives, Peppers]
      default: [Basil]
    # Without, one box that binds to a boolean.
    - name: terms
      type: checkbox
      label: I accept the terms
      required: true
