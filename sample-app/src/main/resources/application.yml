spring:
  application.name: diva-sample
  jpa:
    # The controllers render lazy collections outside a transaction.
    open-in-view: true
    defer-datasource-initialization: true
  sql.init:
    data-locations: classpath:demo-data/*.sql
    encoding: UTF-8
  messages.fallback-to-system-locale: false
  # Above the forms' own max_size, so that a large file is an error beside its field.
  servlet.multipart.max-file-size: 10MB

server:
  # The demo accounts have published passwords.
  address: localhost
  servlet.session.tracking-modes: cookie

diva:
  theme: bootstrap5
  languages: en, de, fr, es
  file-view:
    root: classpath:gallery-files
  forms:
    contact:
      fields:
        - name: name
          label: Full name
          placeholder: Your name
          required: true
        - name: email
          type: email
          comment: We use it only to answer you.
          required: true
        - {name: phone, type: tel, placeholder: +44 20 7946 0000}
        - name: call
          type: radio
          label: May we call you?
          values: ["1:Yes", "2:No"]
          default: 2

    contact-short:
      extends: contact
      neworder: [phone, name]
      override:
        phone: {label: Number to call back, required: true}

    # Types, options and rules come from the class.
    talk:
      model: io.github.formdiva.sample.tour.Talk
      fields:
        - title
        - startsAt
        - name: minutes
          comment: Questions included.
        - name: audience
          type: radio
        - name: room
          choices: all
          choice_label: name
        - recorded

    booking:
      fields:
        # The controller passes the titles from a query.
        - name: talk
          type: radio
          required: true
        - name: seats
          type: number
          min: 1
          max: 6
          default: 1
