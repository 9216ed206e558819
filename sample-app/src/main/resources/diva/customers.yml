customer:
  model: io.github.formdiva.sample.customer.Customer
  once: true
  fields:
    - name
    - email
    - birthday
    - {name: country, choices: all, choice_label: name}
    - {name: plan, type: radio, values: [FREE, PRO, TEAM], default: FREE}
    - {name: topics, type: checkbox, choices: currentTopics, choice_label: name}
    - {name: callTime, label: Best time to call}
    - {name: creditLimit, access: "@ADMIN"}
    - {name: notes, height: 3, container_class: full-row}
    - name: contract
      accept: .pdf
      max_size: 1MB
      comment: A PDF of up to 1 MB.
      removable: true
      file_name: contractName
      href: /customers/{id}/contract
      container_class: full-row
    - newsletter
  hidden: [version]

customer-search:
  method: get
  id_base: search_    # the dialog's form has a plan and a country too
  model: io.github.formdiva.sample.customer.CustomerSearch
  fields:
    - {name: text, type: search, label: Name or email}
    - {name: plan, blank: All}
    - {name: country, blank: All, choices: all, choice_label: name}
