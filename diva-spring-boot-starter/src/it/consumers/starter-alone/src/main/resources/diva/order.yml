model: com.example.alone.Order
fields:
  - {name: quantity, label: How many, max: 9}
  - size
  - {name: day, required: true}
  - {name: discount, access: ["@ADMIN"]}
