gallery-fieldset:
  fields:
    - type: fieldset
      label: Delivery address
      comment: Where the parcel should go.
      columns: 2
      fields:
        - street
        - {name: city, required: true}
        - postcode
        - country
