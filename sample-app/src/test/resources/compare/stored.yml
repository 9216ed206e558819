# Demo data for each form, as a map or in the named classes. With ids, it is read from the sample's database.
# cross.yml uses the first entry's first data too.
- form: typed
  classes: [Typed, Map]
  visits: 30
  data: &typed
    - {text: Demo, letter: D, count: 3, big: 7, ratio: 0.5, price: !!java.math.BigDecimal "1.50", paid: true, maybe: false,
       day: "2030-01-02", time: "09:30:15.123456", month: "2030-01", local: "2030-01-02T09:30:15.5",
       instant: "2030-03-31T00:30:00.123456Z", offset: "2030-01-02T09:30:00+02:00", legacy: 2030-01-02T09:30:00Z,
       plan: PRO, plans: [FREE, OLD], tags: [a, b], numbers: [1, 2], link: "https://example.com/a",
       code: 00000000-0000-0000-0000-000000000001, nickname: " Demo\n", picture: !!binary ZGVtbw==}
    - {letter: x, count: 1}
- {form: typed-hidden, classes: [Typed], visits: 15, data: *typed}
- {form: typed-inputs, classes: [Typed, Map], visits: 25, data: *typed}
- form: choices
  classes: [Choices, Map]
  visits: 40
  data: &choices
    - {answer: true, price: !!java.math.BigDecimal "1.50", time: "09:00:00", plan: PRO, tags: [a, c], numbers: [1, 2],
       country: "NO", city: for-NO, street: a, ticket: 12, sizes: [c, a], branch: b}
    - {answer: false, price: 3, time: "11:00", plan: OLD, tags: [retired, b], numbers: [9], country: DK, city: retired,
       street: b, ticket: 0, sizes: [retired], branch: retired}
    - {numbers: [3]}
- {form: choices-locked, classes: [Choices, Map], visits: 20, data: *choices}
- form: conditions
  classes: [Conditions, Map]
  visits: 50
  data: &conditions
    - {plan: PRO, invoice: true, billing: a@example.com, locked: Demo, salary: Demo, mode: a, seats: 3, amount: 1.5,
       password: demo-hash, lines: [{article: Tea}]}
    - {plan: FREE, invoice: true, billing: not an address, locked: Other, mode: b, seats: 1, note: Demo}
    - {plan: OLD, invoice: false, mode: a, amount: !!java.math.BigDecimal "1.50"}
- {form: conditions-flat, classes: [Conditions], visits: 15, data: *conditions}
- form: rows
  classes: [Cart, Basket, Map]
  visits: 40
  data:
    - open: true
      lines:
        - {article: Tea, count: 2, rush: true, reason: for-Tea, key: k1, stops: [{city: Oslo, zip: "1"}, {city: Lyon}]}
        - {article: Mugs, count: 1, reason: retired}
      places: [{city: Bergen}, {city: Paris, zip: "2"}]
      fixed: [{city: Hamburg}]
      tags: [a, b]
    - {open: false, lines: [{article: Pots, count: 5}], places: [{city: Berlin}]}
    - {}
- form: account
  classes: [Account, Map]
  visits: 60
  data: &accounts
    - {name: Demo, password: demo-hash, low: 2, high: 4, note: "Two\nlines", address: {city: Oslo, zip: "1"},
       line: {article: Tea}, lines: [{article: Tea}, {article: Mugs}], settings: {tone: calm}, picture: !!binary ZGVtbw==,
       path: demo.pdf}
    - {}
- {form: account-path, classes: [Account, Order], visits: 10, data: *accounts}
- form: awkward
  classes: [Awkward]
  visits: 25
  data: &awkward
    - {name: Demo, word: abc, tags: [a], counts: [1], anything: {inner: Demo}, sizes: {big: 2}}
    - {name: Demo}
- {form: awkward-untyped, classes: [Awkward], visits: 10, data: *awkward}
- {form: awkward-getter, classes: [Awkward], visits: 10, data: *awkward}
- form: team
  classes: [Team]
  visits: 60
  data: &teams
    - {id: 1, version: 0, name: Demo team, password: demo-hash, address: {city: Oslo}, clubs: [{id: 1}, {id: 9}],
       members: [{id: 1, version: 0, name: Demo A}, {id: 2, version: 1, name: Demo B}]}
    - {id: 1, version: 0, name: Demo team, members: [{id: 1, version: 0, name: Demo C}, {id: 3, version: 0, name: Demo D}]}
    - {id: 1, version: 2, name: Demo team 2, members: [{id: 2, version: 2, name: Demo B}]}
    - {name: Unsaved demo team, members: [{name: Demo E}]}
- {form: team-unversioned, classes: [Team], visits: 15, data: *teams}
- {form: customer, classes: [customer.Customer], visits: 60, ids: [1, 2, 3, 4]}
- {form: order, classes: [order.PurchaseOrder], visits: 80, ids: [1, 2]}
- {form: talk, classes: [tour.Talk], visits: 20, ids: [1, 2]}
- {form: customer-search, classes: [customer.CustomerSearch], visits: 10, data: [{}, {text: Demo, plan: PRO}]}
