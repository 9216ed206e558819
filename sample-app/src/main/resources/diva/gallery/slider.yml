gallery-slider:
  fields:
    - name: volume
      type: slider
      min: 0
      max: 100
      step: 5
      default: 40
      unit: "%"
