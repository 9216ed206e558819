gallery-freelist:
  fields:
    - name: tags
      type: freelist
      default: [garden, outdoor]
      max: 5
