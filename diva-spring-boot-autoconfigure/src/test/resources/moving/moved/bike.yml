model: io.github.formdiva.moving.club.Bike
fields:
  - name
  - boughtOn
  - {name: style, label_key: bike.kind, choices: all, choice_label: name, choice_value: name}
