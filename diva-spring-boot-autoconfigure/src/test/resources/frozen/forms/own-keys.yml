fields:
  - {name: title, label_key: page.title}
  - {name: model, type: select, choices: models, choice_value: code}
