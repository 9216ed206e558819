gallery-color:
  fields:
    - name: accent
      type: color
      label: Accent colour
      default: "#5b3cc4"
