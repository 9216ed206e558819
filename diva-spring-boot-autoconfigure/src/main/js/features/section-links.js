// tabs and scroll-pin: hides the link to a section that its condition hides.

import { HIDDEN_BY_CONDITION } from "../core/dom.js";
import { linkTarget } from "../core/reveal.js";
import { onUpdate } from "../core/update.js";

/** A tab links to a pane, but the condition is on the field inside, whose id the pane gives. */
function linkedSection(link) {
  const target = linkTarget(link);
  const fieldId = target?.dataset.divaPane;
  return (fieldId && target.querySelector(`[data-diva-id="${CSS.escape(fieldId)}"]`)) || target;
}

onUpdate("visibility", "[data-diva-link]", (items) => {
  for (const item of items) {
    const section = linkedSection(item.querySelector("a"));
    item.toggleAttribute("hidden", Boolean(section?.closest(HIDDEN_BY_CONDITION)));
  }
});
