// After Back, a browser puts what was typed into a fresh copy of the page, by the controls' names and order. Once the
// script has moved controls, that would be another row or option. Chromium knows a form by the names of its first two
// controls, so with another first name it restores nothing. Firefox remembers where each control first stood.

import { CONTROL, findAll, isDivaForm, on } from "../core/dom.js";

const NAMED_CONTROL = `:is(${CONTROL})[name]`;
const STAMP = '[name^="_diva-page-"]';
const REARRANGED = "_diva-page-rearranged";

const watchedForms = new WeakSet();

const holdsControl = (node) =>
  node instanceof Element && (node.matches(NAMED_CONTROL) || node.querySelector(NAMED_CONTROL));

function preventRestoring(form) {
  form.prepend(Object.assign(document.createElement("input"), { type: "hidden", name: REARRANGED, disabled: true }));
}

/** From the user's first step on, since what the script does at the start it also does on the fresh page. */
function watchForm(_event, target) {
  const form = target.closest("form");
  if (!form || watchedForms.has(form) || !isDivaForm(form)) return;
  watchedForms.add(form);
  // The server's stamp does not count behind two of the template's own controls.
  if (findAll(form, NAMED_CONTROL).findIndex((control) => control.matches(STAMP)) > 1) return preventRestoring(form);
  const observer = new MutationObserver((changes) => {
    if (!changes.some(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes].some(holdsControl))) return;
    observer.disconnect();
    preventRestoring(form);
  });
  observer.observe(form, { childList: true, subtree: true });
}

for (const type of ["click", "keydown", "input", "change"]) on(type, watchForm);
