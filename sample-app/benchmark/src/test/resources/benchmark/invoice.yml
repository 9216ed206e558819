model: io.github.formdiva.benchmark.Invoice
hidden: [version]
fields:
  - name: lines
    fields:
      - {name: product, choices: all, choice_label: name}
      - note
      - quantity
