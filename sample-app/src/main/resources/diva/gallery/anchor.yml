gallery-anchor:
  fields:
    - type: anchor
      text: Write to the demo shop
      href: "mailto:shop@example.com"
