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
