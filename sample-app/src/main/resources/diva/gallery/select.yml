gallery-select:
  fields:
    - name: size
      type: select
      blank: Choose a size
      values: ["S:Small", "M:Medium", "L:Large"]
      required: true
    - name: depot
      type: select
      values:
        - {group: North, values: [Bergen, Oslo]}
        - group: South
          values: [Lyon, {value: Seville, disabled: true}]
    - name: extras
      type: select
      multiple: true
      values: [Gift wrap, Greeting card, Insurance]
