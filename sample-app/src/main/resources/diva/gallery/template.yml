gallery-template:
  fields:
    - type: template
      template: "gallery-parts/delivery :: promise"
      variables: {days: 2}
