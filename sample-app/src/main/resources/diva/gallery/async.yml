gallery-async:
  fields:
    - type: async
      label: Opening hours
      href: /gallery/opening-hours.html
      text: Show the opening hours
