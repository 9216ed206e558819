details:
  model: io.github.formdiva.web.orders.Purchase
  fields: [title, due, pickup, placed, discount, total, state, address.city]
  hidden: [version]
delivery:
  model: io.github.formdiva.web.orders.Purchase
  fields: [{name: depot, choices: all, choice_label: name}]
route:
  model: io.github.formdiva.web.orders.Purchase
  fields: [{name: stops, choices: all, choice_label: name}]
