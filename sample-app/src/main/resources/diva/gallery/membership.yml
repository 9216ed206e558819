gallery-membership:
  fields:
    - name: teams
      type: membership
      values:
        [Design, Engineering, Finance, Legal, Sales, Support]
      default: [Design, Support]
