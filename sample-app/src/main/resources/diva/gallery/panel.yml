gallery-panel:
  fields:
    - type: panel
      label: Basics
      accordion: settings
      open: true
      fields: [name]
    - type: panel
      label: Limits
      accordion: settings
      fields:
        - {name: seats, type: number, min: 1, required: true}
