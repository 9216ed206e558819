// Turbo: follows the saves and visits that it makes.

import { isDivaForm, on } from "../core/dom.js";
import { beginSave } from "../core/saving.js";
import { confirmLeaving, markSaved } from "../core/unsaved.js";
import { update } from "../core/update.js";

const turboSaves = new WeakMap();

on("turbo:submit-start", ({ detail: { formSubmission } }, form) => {
  if (formSubmission.isSafe || !isDivaForm(form)) return;
  turboSaves.set(formSubmission, beginSave(form, formSubmission.submitter));
});

// It is fired at the document's root if the form has been replaced.
on("turbo:submit-end", ({ detail: { formSubmission, success } }) => {
  turboSaves.get(formSubmission)?.();
  if (success) markSaved(formSubmission.formElement);
});

on("turbo:before-visit", (event) => confirmLeaving(event, document));

// Morphing takes away the attributes that the script has set, without inserting anything.
on("turbo:morph", () => update({ quietly: true }));
