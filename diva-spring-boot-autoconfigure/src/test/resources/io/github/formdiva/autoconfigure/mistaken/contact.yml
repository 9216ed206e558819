contact:
  fields:
    - {name: phone, lable: Phone}
    - {name: mail, type: emial}
short:
  extends: contcat
