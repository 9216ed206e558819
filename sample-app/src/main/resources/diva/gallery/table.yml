gallery-table:
  fields:
    - type: table
      caption: Delivery charges
      row_headings: true
      columns:
        - service
        - {name: days, label: Working days}
        - {name: price, label: Price in euros}
      data:
        - [Standard, 3 to 5, 3.90]
        - [Express, 1, 9.50]
        - [Collection, 2, 0.00]
