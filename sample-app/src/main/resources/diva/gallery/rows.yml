gallery-rows:
  fields:
    - name: guests
      type: rows
      row_label: Guest
      add_label: Add a guest
      min: 1
      max: 4
      fields:
        - {name: name, required: true}
        - {name: age, type: number, min: 0}
    - name: extras
      type: rows
      layout: table
      row_label: Extra
      add_label: Add an extra
      min: 1
      fields:
        - {name: item, type: select, values: [Breakfast, Parking]}
        - {name: days, type: number, min: 1, comment: 1 or more}
        - {name: paid, type: checkbox}
