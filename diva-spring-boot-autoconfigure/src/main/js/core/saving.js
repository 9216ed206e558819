// Knows which forms are being saved, and shows them as busy.

import { setAttribute } from "./dom.js";

/** By form. Only a save that the browser itself sends has an `event`, which a listener may yet cancel. */
const saves = new Map();

function showBusy(element, isBusy) {
  element.toggleAttribute("data-diva-busy", isBusy);
  // A button that is really disabled would lose the focus, and its name would not be posted.
  setAttribute(element, element.matches("form") ? "aria-busy" : "aria-disabled", isBusy ? "true" : null);
}

/** Marks the form as busy, and returns the function that frees it. */
export function beginSave(form, button, event) {
  saves.get(form)?.end();
  const elements = button ? [form, button] : [form];
  const end = () => {
    if (saves.get(form)?.end !== end) return;
    saves.delete(form);
    for (const element of elements) showBusy(element, false);
  };
  saves.set(form, { elements, event, end });
  for (const element of elements) showBusy(element, true);
  return end;
}

export const isSaving = (form) => saves.has(form) && !saves.get(form).event?.defaultPrevented;

/** The button with which the browser itself is sending the form. Null without one, and undefined for any other save. */
export const submitterOf = (form) => saves.get(form)?.event?.submitter;

/** Frees the forms that the browser itself is sending: this one, or all. */
export function endBrowsersSaves(form) {
  for (const [each, { event, end }] of saves) if (event && each === (form ?? each)) end();
}

/** htmx and Turbo bring back copies of a page, which may have been made while it was busy. */
export function clearStaleBusySigns(elements) {
  const busy = [...saves.values()].flatMap((save) => save.elements);
  for (const element of elements) if (!busy.includes(element)) showBusy(element, false);
}
