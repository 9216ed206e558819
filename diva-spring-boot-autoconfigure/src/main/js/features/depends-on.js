// depends_on: fetches a field's options again when a field that they depend on changes.

import { refreshField } from "../core/patch-field.js";
import { onUpdate } from "../core/update.js";
import { dependencyValues } from "../core/values.js";

const lastDependencyValues = new WeakMap();

onUpdate("settled", "[data-diva-depends-on]", (fields, { findControls }) => {
  for (const field of fields) {
    // Start from the rendered values, because a browser may have restored others from an earlier visit.
    const before = lastDependencyValues.get(field) ?? dependencyValues(field, findControls, true);
    const now = dependencyValues(field, findControls);
    lastDependencyValues.set(field, now);
    if (now !== before) refreshField(field);
  }
});
