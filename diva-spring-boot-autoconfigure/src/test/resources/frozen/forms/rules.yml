frozen-rules:
  fields:
    - {name: arrives, type: date, min: today, max: today+1y}
    - {name: leaves, type: date, must: {gt: {field: arrives}, le: today+2y}}
    - {name: price, type: money, currency: EUR, must: {ge: 0, lt: 1000, not: [13]}}
    - {name: refund, type: checkbox, show_when: [{price: {gt: 0}}, {arrives: {eq: null}}]}
    - {name: reason, required_when: [{price: {le: 2}}, {refund: true}]}
    - name: guests
      type: rows
      min: 1
      fields:
        - room
        - {name: bed, unique: {with: [room]}}
        - {name: account, unique: true, show_when: {refund: true}}
