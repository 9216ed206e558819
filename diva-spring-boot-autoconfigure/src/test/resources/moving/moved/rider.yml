model: io.github.formdiva.moving.club.Rider
fields: [name, email, phone]
