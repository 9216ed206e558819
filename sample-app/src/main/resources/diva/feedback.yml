# A file with the keys of one form: it is named after the file.
fields:
  - name: rating
    type: select
    label: How was the tour?
    values: ["3:Good", "2:Fair", "1:Poor"]
    required: true
  - name: remarks
    type: textarea
    height: 4
    maxlength: 500
  - {name: reply, type: checkbox, label: I would like a reply}
