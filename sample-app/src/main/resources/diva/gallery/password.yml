gallery-password:
  fields:
    # A password is never written into the page.
    - name: secret
      type: password
      label: Password
      comment: At least 8 characters.
      minlength: 8
      verify: true
      required: true
      attributes: {autocomplete: new-password}
