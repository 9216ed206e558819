// Follows the script's sources and `cases`. It prints whether each case's conditions hold for its controls.

const control = ({ type, value, defaultValue, checked, name }) => ({
  name,
  type,
  value,
  defaultValue,
  checked,
  options: [{ value, selected: true }],
  closest: () => null,
  matches: (selector) => selector.split(", ").includes(type),
});

for (const { conditions, controls } of cases) {
  const read = (name) => comparedField(controls.filter((each) => each.name === name).map(control));
  console.log(conditionsHold(JSON.parse(conditions), read));
}
