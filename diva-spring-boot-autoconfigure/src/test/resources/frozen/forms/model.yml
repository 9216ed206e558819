model: io.github.formdiva.FrozenFormsTest$Order
fields: [firstName, quantity, due, plan, paid]
