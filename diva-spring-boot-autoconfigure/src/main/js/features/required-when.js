// required_when: marks a field as required while its conditions hold. The server reports it when it is left empty.

import { conditionsHold } from "../core/compare.js";
import { findById, findOwn, setAttribute } from "../core/dom.js";
import { onUpdate } from "../core/update.js";
import { comparedField } from "../core/values.js";

const REQUIRED_WHEN = "[data-diva-required-when]";

onUpdate("visibility", REQUIRED_WHEN, (fields, { findControls }) => {
  for (const field of fields) {
    const conditions = JSON.parse(field.dataset.divaRequiredWhen);
    const required = conditionsHold(conditions, (name) => comparedField(findControls(field, name)));
    for (const mark of findOwn(field, REQUIRED_WHEN, "[data-diva-required-mark]")) mark.hidden = !required;
    const control = findById(field, field.dataset.divaId);
    if (control?.matches("select, textarea, input:not([type=file], [type=range], [type=color])")) {
      setAttribute(control, "aria-required", required ? "true" : null);
    }
  }
});
