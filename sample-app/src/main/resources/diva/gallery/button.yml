gallery-button:
  fields:
    - {name: title, default: Quarterly report}
    - {name: draft, type: button, label: Save as draft}
    - {name: publish, type: button, label: Publish}
