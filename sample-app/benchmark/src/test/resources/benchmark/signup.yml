# The benchmark fills in the three words in capitals.
NAME:
  theme: THEME
  fields:
    - {name: name, label: Full name, required: true, maxlength: 80}
    - {name: email, type: email, required: true, comment: We send the receipt here.}
    - {name: phone, type: tel}
    - {name: password, type: password}
    - {name: age, type: number, min: 18, step: 1}
    - {name: birthday, type: date}
    - {name: plan, type: radio, values: ["FREE:Free", "PRO:Professional", "TEAM:Team"]}
    - {name: interests, type: checkbox, values: ["news:News", "sport:Sport", "music:Music"]}
    - {name: newsletter, type: checkbox}
    - {name: country, type: select, values: [COUNTRIES]}
    - {name: bio, type: textarea}
