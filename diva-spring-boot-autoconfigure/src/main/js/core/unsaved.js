// Knows whether a form with warn_unsaved has changes.

import { CONTROL, findAll } from "./dom.js";
import { isSaving } from "./saving.js";
import { valuesOf } from "./values.js";

export const UNSAVED_WARNING = "[data-diva-warn-unsaved]";

/** By the marker, which is new whenever the server has rendered the form again. */
const savedContents = new WeakMap();

/** What saving would store: no search text, none of Diva's own parameters, and no blank row. */
function contentOf(form) {
  const controls = findAll(form, `:is(${CONTROL})[name]:not(:disabled, [type=hidden][name^=_], [data-diva-search])`);
  const entries = controls.flatMap((control) =>
    valuesOf(control)
      .filter(Boolean)
      .map((value) => JSON.stringify([control.name, value])),
  );
  return entries.sort().join();
}

/** The browser may have restored typing from an earlier visit, so this resets a copy. */
function renderedContentOf(form) {
  const copy = form.cloneNode(true);
  HTMLFormElement.prototype.reset.call(copy);
  return contentOf(copy);
}

function hasChanges(marker) {
  const form = marker.form;
  // Whoever closes a dialog has given up what is in it.
  if (!form || isSaving(form) || form.closest("dialog:not([open])")) return false;
  return marker.hasAttribute("data-diva-unsaved") || contentOf(form) !== savedContents.get(marker);
}

/** For a form that stays in the page after it was sent. If it comes back with errors, it is marked again. */
export function markSaved(form) {
  for (const marker of findAll(form, UNSAVED_WARNING)) {
    marker.removeAttribute("data-diva-unsaved");
    savedContents.set(marker, contentOf(form));
  }
}

export const findUnsaved = (scope) => findAll(scope, UNSAVED_WARNING).find(hasChanges);

/** For a library that replaces the page without unloading it, where the browser asks nothing. */
export function confirmLeaving(event, scope) {
  const marker = findUnsaved(scope);
  if (marker && !confirm(marker.dataset.divaWarnUnsaved)) event.preventDefault();
}

export function rememberRendered(marker) {
  if (marker.form && !savedContents.has(marker)) savedContents.set(marker, renderedContentOf(marker.form));
}
