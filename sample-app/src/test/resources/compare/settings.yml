# On top of the sample's application.yml.
spring:
  main: {web-application-type: none, banner-mode: "off"}
  jpa.mapping-resources: compare/orm.xml
  messages.basename: messages, frozen/messages, compare/messages
  sql.init.data-locations: classpath:demo-data/customers.sql, classpath:demo-data/tour.sql, classpath:compare/orders.sql
logging.level:
  root: error
  # Diva logs the exceptions that the demo models throw on purpose.
  io.github.formdiva: "off"
diva:
  locations: classpath:diva, classpath:compare/forms.yml
  negotiate-content-type: true
