gallery-rule:
  fields:
    - {name: city}
    - {type: rule, text: Back to the top, href: "#top"}
    - {name: remarks, type: textarea}
