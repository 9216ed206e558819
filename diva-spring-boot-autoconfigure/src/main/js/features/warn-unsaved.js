// warn_unsaved: asks before a page with changes is left.

import { findUnsaved, rememberRendered, UNSAVED_WARNING } from "../core/unsaved.js";
import { onUpdate } from "../core/update.js";

function warnBeforeUnload(event) {
  if (findUnsaved(document)) event.preventDefault();
}

onUpdate("setup", UNSAVED_WARNING, (markers) => {
  markers.forEach(rememberRendered);
  // Only where it is needed, since some browsers keep no page with this listener for Back.
  if (markers.length > 0) addEventListener("beforeunload", warnBeforeUnload);
});
