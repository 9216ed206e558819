// Sends a form once, and only when the changes that are under way have arrived.

import { addressedButtonOf, destinationOf, isGetForm, requestOf, sendsForm, writes } from "../core/destination.js";
import { ACTION_BUTTON, DEFAULT_BUTTON, isDivaForm, on, SUBMIT_BUTTON } from "../core/dom.js";
import { changesSucceed, hasPendingChanges } from "../core/pending.js";
import { beginSave, clearStaleBusySigns, endBrowsersSaves, isSaving, submitterOf } from "../core/saving.js";
import { markSaved } from "../core/unsaved.js";
import { onUpdate } from "../core/update.js";

/** Nothing tells a page that its post was answered with a download or a 204, so the form frees itself. */
const SAVE_PATIENCE_MS = 20000;

function stopEvent(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}

const purposeOf = (form, button) =>
  JSON.stringify([requestOf(form, button).address, button?.name ? [button.name, button.value] : null]);

/** Stops the event unless the form can be sent now. If it only has to wait, `repeat` runs afterwards. */
function mayProceed(event, form, button, repeat) {
  const sending = submitterOf(form);
  // The earlier button may have asked for a download, and Save must not wait for that.
  if (sending !== undefined && purposeOf(form, sending) !== purposeOf(form, button)) endBrowsersSaves(form);
  if (!isSaving(form) && !hasPendingChanges(form)) return true;
  stopEvent(event);
  if (isSaving(form)) return false;
  const end = beginSave(form, button);
  changesSucceed(form).then((succeeded) => {
    end();
    // After a failure the page is not what the user meant to save.
    if (succeeded && form.isConnected) repeat();
  });
  return false;
}

/** In a form without `method`, the browser would answer Diva's own buttons by putting every value into the URL. */
function keepOutOfUrl(form, button) {
  if (form.hasAttribute("method") || isGetForm(form) || requestOf(form).isHtmx) return;
  button.setAttribute("formmethod", "post");
  button.setAttribute("formaction", destinationOf(form).url);
}

// The click counts, not only the submit event, since htmx on a button sends the form without one.
on("click", (event, target) => {
  const button = target.closest(`button, ${SUBMIT_BUTTON}`);
  const form = button?.form;
  if (!form || event.defaultPrevented || !sendsForm(form, button) || !isDivaForm(form)) return;
  const addressed = button.matches(DEFAULT_BUTTON) && addressedButtonOf(form);
  if (addressed) {
    stopEvent(event);
    addressed.click();
    return;
  }
  if (button.matches(`${ACTION_BUTTON}, ${DEFAULT_BUTTON}`)) keepOutOfUrl(form, button);
  // On a fast line, the second click of a double click finds the first one answered already.
  const isRefusedByBrowser = form.matches(":invalid:not([novalidate])") && !button.formNoValidate;
  if (event.detail > 1 && !isRefusedByBrowser) stopEvent(event);
  else mayProceed(event, form, button, () => button.click());
});

on("submit", (event, form) => {
  const button = event.submitter;
  const request = requestOf(form, button);
  if (request.method === "dialog" || !isDivaForm(form)) return;
  if (!mayProceed(event, form, button, () => HTMLFormElement.prototype.requestSubmit.call(form, button))) return;
  // A search does no harm when it is sent twice, but warn_unsaved must let it go.
  if (request.method === "get") markSaved(form);
  const target = button?.getAttribute("formtarget") ?? form.getAttribute("target");
  if (!writes(request) || (target && target !== "_self")) return;
  const end = beginSave(form, button, event);
  setTimeout(() => event.defaultPrevented && end());
  setTimeout(end, SAVE_PATIENCE_MS);
});

// With other values it is another post, such as the next download.
on("input", (_event, target) => target.form && endBrowsersSaves(target.form));

// After Back, and after the browser's Stop button.
addEventListener("pageshow", (event) => event.persisted && endBrowsersSaves());
window.navigation?.addEventListener("navigateerror", () => endBrowsersSaves());

onUpdate("setup", "[data-diva-busy]", clearStaleBusySigns);
