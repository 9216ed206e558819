// Reports a request that failed.

import { announce } from "./announce.js";
import { createPart, formOf } from "./dom.js";
import { UnexpectedResponse } from "./fetch-field.js";

export const FAILURE = "[data-diva-failure]";

export function showFailure(field, error) {
  if (error.name === "AbortError" || !field.isConnected) return;
  console.warn("Diva:", error);
  const form = formOf(field);
  form.setAttribute("data-diva-stalled", error instanceof UnexpectedResponse ? "refused" : "unreachable");
  form.querySelector(FAILURE)?.remove();
  field.appendChild(createPart("failure")).textContent = field.dataset.divaFailed;
  announce(field, field.dataset.divaFailed);
}

export function clearFailure(form) {
  form.removeAttribute("data-diva-stalled");
  form.querySelector(FAILURE)?.remove();
}

/** Whether the form's last request failed with an `UnexpectedResponse`. */
export const wasRefused = (form) => form.getAttribute("data-diva-stalled") === "refused";
