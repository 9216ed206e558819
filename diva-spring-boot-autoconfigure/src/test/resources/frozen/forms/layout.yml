method: get
fields:
  - {type: scroll-pin}
  - {type: fieldset, label: Address, columns: 2, fields: [street, city]}
  - {type: tabs, fields: [{type: fieldset, label: Profile, fields: [about]}]}
  - {name: more, type: tabSwapper, fields: [{name: work, type: fieldset, label: Work, fields: [employer]}]}
  - {type: panel, label: Basics, open: true, accordion: settings, fields: [title]}
  - {type: panel, label: Help, href: /help}
  - {type: sidebarPanel, label: Extras, fields: [extra]}
