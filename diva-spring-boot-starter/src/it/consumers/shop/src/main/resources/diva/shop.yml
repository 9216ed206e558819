customer:
  model: com.example.shop.Customer
  fields:
    - name
    - birthday
    - {name: country, choices: all, choice_label: name}
    - newsletter
    - {name: notes, access: ["@ADMIN"]}
  hidden: [version]

feedback:
  model: com.example.shop.Feedback
  fields: [stars, remark]

upload:
  fields:
    - title
    - {name: attachment, type: file, mapped: false}

staff:
  access: ["@ADMIN"]
  fields: [remark]

rich:
  fields:
    - {name: intro, type: markdown, text: "*Welcome*"}
    - {name: prices, type: file-view, path: prices.csv}
    - {name: volume, type: slider}
