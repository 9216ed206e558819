// Copies a field from a response into the page.

import { announce } from "./announce.js";
import { findById, formOf, HIDDEN_BY_CONDITION, keepFocus } from "./dom.js";
import { clearFailure, showFailure } from "./failure.js";
import { fetchCurrentField, latestOnly } from "./fetch-field.js";
import { morph } from "./morph.js";
import { trackChange } from "./pending.js";
import { update } from "./update.js";

const nextRefreshSignal = latestOnly();

export function patchField(field, fresh) {
  fresh.toggleAttribute("hidden", field.hidden);
  keepFocus(() => morph(field, fresh));
  patchErrors(field, fresh);
  clearFailure(formOf(field));
  update();
  field.dispatchEvent(new CustomEvent("diva:updated", { bubbles: true }));
}

/** Replaces the field's errors with those in the response, and returns their text. */
export function patchErrors(field, fresh) {
  const id = `${field.dataset.divaId}-errors`;
  const present = findById(formOf(field), id);
  const errors = findById(fresh.closest("form") ?? fresh.ownerDocument, id);
  if (present) {
    present.replaceWith(...(errors ? [document.importNode(errors, true)] : []));
  } else if (errors) {
    // They go where the response has them, whatever the theme. If a template prints them outside the field's
    // container, they go at the start of the container.
    const path = [];
    for (let at = errors; at !== fresh && fresh.contains(at); at = at.parentElement) {
      path.unshift([...at.parentElement.children].indexOf(at));
    }
    const position = path.pop() ?? 0;
    const parent = path.reduce((element, index) => element.children[index] ?? element, field);
    parent.insertBefore(document.importNode(errors, true), parent.children[position] ?? null);
  }
  return errors?.textContent;
}

/** Fetches the field's options and patches it. A later call for the same field cancels this one. */
export function refreshField(field) {
  // New options may clear the choice, so saving waits for them.
  trackChange(formOf(field), refreshSucceeds(field));
}

/** A refresh that is no longer needed has not failed. */
async function refreshSucceeds(field) {
  const signal = nextRefreshSignal(field);
  await new Promise((resolve) => setTimeout(resolve));
  if (signal.aborted) return true;
  field.setAttribute("aria-busy", "true");
  try {
    const fresh = await fetchCurrentField(field, "refresh", signal);
    if (!fresh) return true;
    patchField(field, fresh);
    if (!field.closest(HIDDEN_BY_CONDITION)) announce(field, field.dataset.divaUpdated);
    return true;
  } catch (error) {
    showFailure(field, error);
    return signal.aborted;
  } finally {
    if (!signal.aborted) field.removeAttribute("aria-busy");
  }
}
