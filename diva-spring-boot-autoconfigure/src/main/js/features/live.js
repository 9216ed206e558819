// live: has the server validate a field when the user leaves it, and while they correct its error.

import { announce } from "../core/announce.js";
import { CONTROL, findAll, findById, formOf, hasFocus, isCheckable, on, setAttribute } from "../core/dom.js";
import { fetchCurrentField, latestOnly } from "../core/fetch-field.js";
import { patchErrors } from "../core/patch-field.js";
import { update } from "../core/update.js";
import { valuesOf } from "../core/values.js";

const LIVE = "[data-diva-live]";
const CORRECTION_DELAY_MS = 300;

const nextValidationSignal = latestOnly();
const editedFields = new WeakSet();

const showsError = (field) => findById(formOf(field), `${field.dataset.divaId}-errors`) !== null;
const isBlank = (field) =>
  findAll(field, `:is(${CONTROL}):not([type=hidden][name^=_])`).every((control) => !valuesOf(control).join(""));

// Saving validates again, so a failed request needs no message.
const logFailedCheck = (error) => error.name === "AbortError" || console.warn("Diva:", error);

async function validateField(field, signal, isNeeded) {
  const fresh = await fetchCurrentField(field, "check", signal, isNeeded);
  if (!fresh) return;
  const errors = patchErrors(field, fresh);
  if (!hasFocus(field)) announce(field, errors);
  const freshControls = findAll(fresh, CONTROL);
  const freshOf = (control) => freshControls.find(({ name }) => name === control.name);
  const pairs = findAll(field, CONTROL).map((control) => [control, freshOf(control)]);
  for (const [element, validated] of [[field, fresh], ...pairs].filter((pair) => pair[1])) {
    const described = validated.getAttribute("aria-describedby")?.split(" ") ?? [];
    setAttribute(element, "aria-describedby", described.filter((id) => findById(document, id)).join(" ") || null);
    if (element === field || element.ariaInvalid !== validated.ariaInvalid) {
      setAttribute(element, "class", validated.getAttribute("class"));
      setAttribute(element, "aria-invalid", validated.getAttribute("aria-invalid"));
    }
  }
  // Tabs and choosers show whether they hold an error.
  update({ typing: true });
}

function validateIfLeft(control, focused) {
  const field = control.closest(LIVE);
  if (!field || field.contains(focused)) return;
  // Whoever tabs through a form to look at it has not left anything out yet.
  if (!editedFields.has(field) && isBlank(field)) return;
  // Wait until the focus has moved.
  setTimeout(() => validateField(field, nextValidationSignal(field), () => !hasFocus(field)).catch(logFailedCheck));
}

function validateCorrection(_event, control) {
  const field = control.closest(LIVE);
  if (!field || control.matches("[data-diva-search]")) return;
  editedFields.add(field);
  if (!showsError(field)) return;
  const signal = nextValidationSignal(field);
  setTimeout(() => validateField(field, signal, () => !signal.aborted).catch(logFailedCheck), CORRECTION_DELAY_MS);
}

on("input", validateCorrection);
on("change", validateCorrection);

// The error of a `must`, `required_when` or `unique` may be mended in the field that it names.
on("change", (_event, control) => {
  for (const field of findAll(formOf(control), "[data-diva-compares]")) {
    if (showsError(field) && JSON.parse(field.dataset.divaCompares).includes(control.name)) {
      validateField(field, nextValidationSignal(field)).catch(logFailedCheck);
    }
  }
});

on("focusout", (event, target) => validateIfLeft(target, event.relatedTarget));

// Safari does not focus a clicked checkbox or radio button, so no focusout follows.
on("change", (_event, target) => isCheckable(target) && validateIfLeft(target, document.activeElement));
