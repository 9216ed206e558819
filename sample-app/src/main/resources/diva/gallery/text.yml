gallery-text:
  fields:
    - name: title
      placeholder: A short title
      required: true
      maxlength: 40
    - name: code
      label: Voucher code
      comment: Three capital letters and three digits.
      pattern: "[A-Z]{3}[0-9]{3}"
    - {name: shop, default: Demo shop, readonly: true}
