warn_unsaved: true
fields: [title]
