signup:
  model: com.example.club.Signup
  fields:
    - name
    - plan
    - seats
    - note
    - news
    - tags
    - {name: shout, readonly: true}
name:
  fields: [name]
user:
  fields: [user]
email:
  fields: [email]
flags:
  fields: [{name: active, type: checkbox}, {name: isAdult, type: checkbox}]
guest:
  fields: [email, seats]
search:
  fields: [text]
login:
  fields: [user, {name: password, type: password}]
point:
  fields: [x]
contact:
  model: com.example.club.Contact
  fields: [email, age, backup, work]
profile:
  model: com.example.club.Profile
  fields:
    - name
    - email
    - age
    - {name: motto, empty: ""}
    - {name: greeting, readonly: true}
consent:
  model: com.example.club.Consent
  fields: [isActive, isAdult]
short-consent:
  model: com.example.club.Consent
  fields: [active, adult]
parcel:
  model: com.example.club.Parcel
  fields: [label, to.city, from.city, from.country]
party:
  model: com.example.club.Party
  fields:
    - title
    - {name: guests, fields: [email, seats]}
    - {name: hosts, fields: [value]}
team:
  model: com.example.club.Team
  fields:
    - name
    - email
    - isActive
    - {name: players, fields: [name]}
  hidden: [version]
player:
  model: com.example.club.Player
  fields: [name, {name: team, choices: all, choice_label: name}]
badge:
  model: com.example.club.Badge
  fields: [name, extra, plans, level, {name: initial, readonly: true}]
venue:
  model: com.example.club.Venue
  fields: [code, name, place.city, {name: teams, choices: all, choice_label: email}]
