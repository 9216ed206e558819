review: false
steps:
  - name: about
    fields:
      - {name: code, label_key: kept.code, prefix: A, suffix: Z, pattern: "[A-Z]+", minlength: 3}
