gallery-file:
  fields:
    - name: picture
      type: file
      comment: A PNG or JPEG of up to 500 KB.
      accept: [image/png, image/jpeg]
      max_size: 500KB
      required: true
    - {name: attachments, type: file, multiple: true}
