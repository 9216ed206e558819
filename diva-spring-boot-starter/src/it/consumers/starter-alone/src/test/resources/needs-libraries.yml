fields:
  - {name: intro, type: markdown, text: "*Hello*"}
  - {name: prices, type: file-view, path: prices.csv}
  - {name: country, type: select, choices: all, choice_label: name}
