gallery-money:
  fields:
    - {name: price, type: money, currency: EUR, required: true, min: 0, default: 1234.5}
    - name: deposit
      type: money
      currency: EUR
      comment: No more than the price
      must: {le: {field: price}}
    - {name: rent, type: money, currency: JPY, suffix: a month, width: 12}
