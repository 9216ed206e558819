gallery-depends_on:
  fields:
    - name: country
      type: select
      values: ["FR:France", "DE:Germany", "NO:Norway"]
    # The ChoiceSource demoCities gets the country.
    - name: city
      type: select
      choices: demoCities
      depends_on: country
      required: true
