gallery-hidden:
  fields:
    - {name: subject, required: true}
    # A client can change a hidden value.
    - {name: ticket, type: hidden, default: T-1042}
