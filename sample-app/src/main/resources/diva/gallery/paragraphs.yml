gallery-paragraphs:
  fields:
    - type: paragraphs
      columns: 2
      heading_level: 2
      data:
        - heading: Delivery
          text: Orders placed before noon leave the
            warehouse on the same day. You get a
            tracking number by email.
        - heading: Returns
          text: Send anything back within thirty days.
            We refund the price as soon as the
            parcel arrives.
