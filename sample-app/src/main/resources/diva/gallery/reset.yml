gallery-reset:
  fields:
    - {name: subject, default: Change this and reset it}
    - {name: undo, type: reset, label: Start again}
