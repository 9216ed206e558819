diva:
  file-view:
    root: classpath:gallery-files
