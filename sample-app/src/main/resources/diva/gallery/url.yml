gallery-url:
  fields:
    - name: website
      type: url
      placeholder: https://example.com
      required: true
