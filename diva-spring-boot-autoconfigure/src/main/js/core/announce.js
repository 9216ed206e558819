// Messages for screen readers.

import { createPart, findAll, formOf } from "./dom.js";

const ANNOUNCEMENT_MS = 7000;

/** Each form has its own region, because in a modal dialog screen readers ignore the regions outside it. */
function liveRegionOf(form) {
  let region = findAll(form, "[data-diva-announcer]").find((candidate) => formOf(candidate) === form);
  if (!region) {
    region = form.appendChild(createPart("announcer"));
    region.setAttribute("aria-live", "polite");
  }
  return region;
}

/** Screen readers announce a message only if its region was in the page before. */
export function createLiveRegions(elements) {
  new Set(elements.map(formOf)).forEach(liveRegionOf);
}

export function announce(element, text) {
  if (!text) return;
  const line = liveRegionOf(formOf(element)).appendChild(document.createElement("div"));
  line.textContent = text;
  setTimeout(() => line.remove(), ANNOUNCEMENT_MS);
}

/** Announces the field's status line, such as a chooser's number of matches. */
export function announceStatus(field) {
  announce(field, field.querySelector("[data-diva-status]")?.textContent);
}
