// show_when: shows and hides fields as the values in their conditions change.

import { announce } from "../core/announce.js";
import { conditionsHold } from "../core/compare.js";
import { CONTROL, findAll, HIDDEN_BY_CONDITION } from "../core/dom.js";
import { onUpdate } from "../core/update.js";
import { comparedField } from "../core/values.js";

/** A hidden invalid control would block the submit. A read-only one is still posted, but is not validated. */
function skipValidationIfHidden(control) {
  const hidden = control.closest(HIDDEN_BY_CONDITION) !== null;
  const applies = hidden ? control.readOnly === false : control.hasAttribute("data-diva-concealed");
  if (applies && !control.matches("[type=checkbox], [type=radio], [type=hidden], [type=file], [type=range]")) {
    control.readOnly = hidden;
    control.toggleAttribute("data-diva-concealed", hidden);
  }
}

onUpdate("conditions", "[data-diva-show-when]", (elements, { findControls, quietly }) => {
  const parts = elements.map((element) => ({
    element,
    conditions: JSON.parse(element.dataset.divaShowWhen),
    wasHidden: element.hidden,
  }));
  // A condition may name a later field, so repeat until nothing changes. The server has ruled out cycles.
  for (let changed = true, rounds = 0; changed && rounds <= parts.length; rounds++) {
    changed = false;
    for (const { element, conditions } of parts) {
      const hidden = !conditionsHold(conditions, (name) => comparedField(findControls(element, name)));
      changed ||= hidden !== element.hidden;
      element.toggleAttribute("hidden", hidden);
    }
  }
  for (const { element, wasHidden } of parts) {
    findAll(element, CONTROL).forEach(skipValidationIfHidden);
    if (!quietly && element.hidden !== wasHidden && !element.parentElement.closest(HIDDEN_BY_CONDITION)) {
      announce(element, element.hidden ? element.dataset.divaGone : element.dataset.divaShown);
    }
  }
});
