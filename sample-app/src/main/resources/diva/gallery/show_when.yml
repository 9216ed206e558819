gallery-show_when:
  fields:
    - name: plan
      type: radio
      values: ["FREE:Free", "PRO:Pro", "TEAM:Team"]
      default: FREE
    - name: seats
      type: number
      min: 2
      required: true
      show_when: {plan: TEAM}
    - name: invoice
      type: checkbox
      label: Pay by invoice
      show_when: {plan: [PRO, TEAM]}
    - name: billing
      type: email
      label: Send invoices to
      required: true
      show_when: {invoice: true}
