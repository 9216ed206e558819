diva:
  forms:
    contact:
      label_class: wide
