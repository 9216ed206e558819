spring:
  jpa:
    defer-datasource-initialization: true
    open-in-view: false
  security:
    user: {name: demo, password: demo, roles: ADMIN}
  servlet:
    multipart:
      max-file-size: 16KB
server:
  tomcat:
    max-http-form-post-size: 64KB

diva:
  file-view:
    root: classpath:files
  forms:
    newsletter-short:
      extends: newsletter
      neworder: [email]
    error:
      fields:
        - {name: code, type: radio, values: [NO, 01234, 1.10]}
