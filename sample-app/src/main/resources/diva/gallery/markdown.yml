gallery-markdown:
  fields:
    - type: markdown
      text: |
        # Terms of the demo shop

        You may cancel an order **until it is sent**.
        To do so:

        1. Find the order number, such as `DEMO-1042`.
        2. [Write to us](mailto:shop@example.com).
    - {name: agree, type: checkbox, label: I agree}
