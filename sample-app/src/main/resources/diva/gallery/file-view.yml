gallery-file-view:
  fields:
    - name: articles
      type: file-view
      label: Articles to reorder
      path: stock.csv
      select: Article
    - type: file-view
      label: Import log
      path: import.log
      height: 10
    - type: file-view
      label: Confirmation email
      path: confirmation.html
      height: 160
