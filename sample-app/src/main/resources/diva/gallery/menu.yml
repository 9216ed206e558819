gallery-menu:
  fields:
    - type: menu
      label: Demo shop
      data:
        - {text: Home, href: /}
        - {text: This page, href: "#top", current: true}
        - {text: Write to us, href: "mailto:shop@example.com"}
