// Reads the values of controls and fields.

import { CONTROL, findAll, formOf, HIDDEN_BY_CONDITION, isCheckable } from "./dom.js";

/** What a control posts now, or with `initial` what it held when the server rendered it. */
export function valuesOf(control, initial) {
  if (control.matches("select")) {
    const chosen = [...control.options].filter((option) => (initial ? option.defaultSelected : option.selected));
    return chosen.map((option) => option.value);
  }
  if (isCheckable(control)) return (initial ? control.defaultChecked : control.checked) ? [control.value] : [];
  return [initial ? control.defaultValue : control.value];
}

/** Returns a function that finds the controls with a name in an element's form. It indexes each form once. */
export function controlFinder() {
  const forms = new Map();
  return (element, name) => {
    const form = formOf(element);
    if (!forms.has(form)) {
      const byName = new Map();
      for (const control of findAll(form, CONTROL)) {
        if (!byName.has(control.name)) byName.set(control.name, []);
        byName.get(control.name).push(control);
      }
      forms.set(form, byName);
    }
    return forms.get(form).get(name) ?? [];
  };
}

/** A field's non-blank values. Null if it is missing or hidden, because saving then keeps its stored value. */
export function fieldValues(controls, initial) {
  if (controls.length === 0 || controls[0].closest(HIDDEN_BY_CONDITION)) return null;
  return controls.flatMap((control) => valuesOf(control, initial)).filter((text) => text.trim() !== "");
}

/** A field as its conditions see it. */
export function comparedField(controls) {
  const texts = fieldValues(controls);
  if (texts === null) return null;
  const [control] = controls;
  const trims = !isCheckable(control) && !control.matches("select, textarea");
  return {
    texts: trims ? texts.map((text) => text.trim()) : texts,
    type: control.type,
    isUnchanged: control.value === control.defaultValue && control.type !== "hidden",
  };
}

/** The values of the fields in this field's `depends_on`, as a string that can be compared. */
export function dependencyValues(field, findControls, initial) {
  const names = JSON.parse(field.dataset.divaDependsOn ?? "[]");
  return JSON.stringify(names.map((name) => fieldValues(findControls(field, name), initial)));
}
