gallery-cloud:
  fields:
    - type: cloud
      label: Popular searches
      href: "?q={text}"
      data:
        tea: 120
        coffee: 64
        cocoa: 9
        teapots: 31
        filters: 4
        gift boxes: 17
        mugs: 48
