fields:
  - {name: name, comment: As in your <passport>}
  - {name: email, type: email}
  - {name: volume, type: slider}
  - {name: photo, type: file, mapped: false}
hidden: [ticket]
