gallery-hidden:
  fields:
    - {name: subject, required: true}
    # A client can change a hidden value, so it is checked too.
    - {name: ticket, type: hidden, default: T-1042}
