gallery-list:
  fields:
    - type: list
      label: Before you start
      ordered: true
      data:
        - Find your order number
        - text: Take a photo
          items: [of the parcel, of the damage]
        - text: Send both to us
          href: "mailto:shop@example.com"
