gallery-tree:
  fields:
    - name: regions
      type: tree
      multiple: true
      default: [NO]
      values:
        - value: EU
          label: Europe
          values:
            - "FR:France"
            - group: Nordic countries
              values: ["NO:Norway", "SE:Sweden"]
        - {group: Asia, values: ["JP:Japan", "IN:India"]}
