gallery-tabs:
  fields:
    - type: tabs
      fields:
        - type: fieldset
          label: Profile
          fields:
            - name
            - {name: about, type: textarea}
        - type: fieldset
          label: Contact
          fields:
            - {name: email, type: email, required: true}
