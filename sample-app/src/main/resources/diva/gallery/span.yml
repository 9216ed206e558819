gallery-span:
  fields:
    - type: fieldset
      label: Your listing
      columns: 3
      fields:
        - {name: title, required: true, span: 2}
        - {name: price, type: number, prefix: €}
        - {name: shop, suffix: .example, span: 2}
        - {name: weight, suffix: kg}
        - name: summary
          type: textarea
          comment: Shown in search results.
          maxlength: 160
          counter: true
          span: 3
    - name: condition
      type: radio
      columns: 3
      values: [New, Used, For parts]
      default: Used
    - {name: negotiable, type: checkbox}
