application:
  model: io.github.formdiva.sample.reseller.Application
  submit_label: Send the application
  resume: true    # for a user who is signed in
  steps:
    - name: about
      label: About you
      fields:
        - name
        - {name: email, live: true}
        - name: business
          label: I apply for a company
    - name: firm
      label: Your company
      show_when: {business: true}
      fields:
        - name: company
          label: Company name
          required: true
        - name: logo
          comment: A PNG or JPEG of up to 1 MB.
          accept: [image/png, image/jpeg]
          max_size: 1MB
          file_name: logoName
    - name: range
      label: What you will sell
      fields:
        - name: offers
          type: rows
          label: Products
          row_label: Product
          add_label: Add a product
          min: 1
          max: 5
          fields:
            - name: product
              type: chooser
              choices: all
              choice_label: name
              page_size: 5
            - name: units
              label: Units a year
              default: 100
