# What the driver types. A file is its name, media type and size.
likely: # by the field's name, else by the control's type
  text: [Demo, Demo, Tea, abc, "12", "Größe <b> & \"x\"", ""]
  textarea: [Demo, "Two\r\nlines ", ""]
  search: [a, "1", "", "", Demo, "%"]
  email: [a@example.com, b@example.org, ""]
  url: ["https://example.com/b", ""]
  tel: [+44 20 7946 0000]
  password: [demo-secret, demo-secret, demo-secret, demo-secret, demo-secret, demo, ""]
  number: &numbers ["2", "3", "4", "2", "1.5", "10", ""]
  range: ["1", "5", "50"]
  date: &dates ["2030-01-03", "2001-02-28", ""]
  time: &times ["09:30", "23:15", ""]
  month: &months ["2030-03", "2030-12", ""]
  week: ["2030-W05", ""]
  datetime-local: &moments ["2030-01-02T09:30", "2030-03-31T02:30", "2030-10-27T02:30:15", ""]
  color: ["#336699", "#000000"]
  file: [demo.png image/png 10, demo.png image/png 20, demo.pdf application/pdf 30]
  name: &refusable [Demo A, Demo B, Demo C, demo, refused]
  zip: *refusable
  reference: [AB-12, CD-3]
  letter: [a, Z]
  code: [00000000-0000-0000-0000-000000000002, ""]
  link: ["https://example.com/b"]
  count: ["1", "2", "7"]
  big: *numbers
  ratio: *numbers
  price: *numbers
  numbers: ["1", "2"]
  day: *dates
  local: *moments
wrong: # by the control's type
  text: [retired, b, c, "3", "0", "1", "-1", "true", "off", "1.50", "99999999999999999999", "@0", "@5", OLD, refused,
         "<script>", "a\r\nb", "a,b", "\u00a0", "😀", "2030-02-30"]
  number: ["1,5", "1e2", "1e999999", "-0", "+3", ".5", "0.001", "-7", "1000000", NaN, "0x10", "2.0", "٣"]
  range: ["-1", "101", "2.3"]
  email: [a, "a@", "a@example.com, b@example.org", "a@example.com,,"]
  url: [example.com, "javascript:go()", "https://exa mple.com", "mailto:a@example.com"]
  date: ["2030-02-30", "1.2.2030", "0001-01-01", "12030-01-01", "2030-01-02T09:30"]
  time: ["24:00", "9:30", "09:30:15.5", "12:07"]
  month: ["2030-13", "2040-01", "2030-02"]
  week: ["2030-W53", "2020-W01"]
  datetime-local: ["2030-01-02 09:30", "2030-01-02", "2001-01-02T09:30Z"]
  color: [red, "#ABC", "#ABCDEF"]
  file: [empty.png image/png 0, demo.exe application/octet-stream 5, large.png image/png 2000000, DEMO.PDF text/plain 5]
  names: [salary, creditLimit, locked, id, version, password, _lines-removed, _members-removed, "lines[5].article",
          "_lines[0]-key", "members[4].id", "fixed[3].city", _password-keep, _password-again, _picture-again, demo, unknown]
  actions: [refresh, check, check, add, "remove:0", "remove:9", "up:0", "down:1", search, "page:1", "page:-1", unknown]
