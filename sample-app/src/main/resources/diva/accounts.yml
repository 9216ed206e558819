login:
  fields:
    - {name: username, label: User name, required: true, attributes: {autocomplete: username}}
    - {name: password, type: password, required: true, attributes: {autocomplete: current-password}}

password:
  fields:
    - name: current
      type: password
      label: Current password
      required: true
      mapped: false
      attributes: {autocomplete: current-password}
    - name: password
      type: password
      label: New password
      comment: At least 8 characters.
      verify: true
      required: true
      minlength: 8
      mapped: false
      attributes: {autocomplete: new-password}
