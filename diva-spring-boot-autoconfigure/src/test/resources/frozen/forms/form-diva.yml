contact:
  label_class: col-3
  input_class: control
  id_base: contact_
  form:
    - {n: name, l: Full name, p: Your name, c: wide, lc: strong, e: required}
    - {n: phone, t: tel, i: number, x: 'autocomplete="tel"'}
    - {n: call, t: radio, d: 1, v: ["1:Yes", "2:No"]}
    - name: topic
      type: select
      id: subject
      label: Topic
      label_class: strong
      class: wide
      extra: data-kind="topic"
      comment: What it is about
      default: NO
      values: [NO, 01234, 1.10, "other:Something else"]
    - {name: message, type: textarea, placeholder: Your message}
  hidden: [{n: ticket, d: T-1}, source]

contact-short:
  extends: contact
  neworder: [phone, name]
  newhidden: [ticket, topic]
  override:
    phone: {required: true}
