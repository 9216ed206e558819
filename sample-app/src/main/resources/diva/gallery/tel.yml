gallery-tel:
  fields:
    - name: phone
      type: tel
      required: true
      attributes: {autocomplete: tel}
