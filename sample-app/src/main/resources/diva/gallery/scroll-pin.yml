gallery-scroll-pin:
  fields:
    - {type: scroll-pin}
    - type: fieldset
      label: About you
      fields:
        - name
        - {name: about, type: textarea, height: 8}
    - type: fieldset
      label: Address
      fields:
        - street
        - city
        - postcode
    - type: fieldset
      label: Payment
      fields:
        - {name: method, type: radio, values: [Card, Invoice]}
