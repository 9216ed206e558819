gallery-search:
  fields:
    - name: query
      type: search
      label: Search the catalogue
      required: true
      minlength: 2
