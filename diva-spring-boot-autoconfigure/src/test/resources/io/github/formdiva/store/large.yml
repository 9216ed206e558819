streamed:
  fields: [{name: title, required: true}, {name: film, type: file}]

loaded:
  model: io.github.formdiva.store.LargeUploadTest.Loaded
  fields: [title, film]
