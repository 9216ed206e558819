gallery-chooser:
  fields:
    # demoNumbers is a ChoiceSource.Searchable
    # that is asked for one page at a time.
    - name: ticket
      type: chooser
      choices: demoNumbers
      comment: One of 100,000. Search for a number.
      page_size: 5
    - name: sizes
      type: chooser
      multiple: true
      values: [Extra small, Small, Medium, Large]
      default: [Medium]
