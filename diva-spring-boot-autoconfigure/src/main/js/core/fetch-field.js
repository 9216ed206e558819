// Has the server render a field again.

import { CONTROL, findAll, formOf, on } from "./dom.js";
import { readDocument, submitAction } from "./http.js";
import { controlFinder, dependencyValues, valuesOf } from "./values.js";

/** The server has responded, but not with the form. Most often the session has expired. */
export class UnexpectedResponse extends Error {}

let pointerReleased = Promise.resolve();

/** Finds the field in the response, in which several forms may have a field of that name. */
function findSameField(field, name, responseDocument) {
  const named = (scope) => findAll(scope, `[data-diva-field="${CSS.escape(name)}"]`);
  const tieBreakers = [
    (other) => other.dataset.divaId,
    (other) => other.closest("form")?.getAttribute("id"),
    (other) => other.closest("form")?.getAttribute("action"),
    (other) => named(other.ownerDocument).indexOf(other),
  ];
  return tieBreakers.reduce((candidates, property) => {
    const matching = candidates.filter((other) => property(other) === property(field));
    return matching.length > 0 ? matching : candidates;
  }, named(responseDocument))[0];
}

/** Submits an action for the field, and returns the field's element in the response. */
export async function fetchField(field, action, signal) {
  const name = field.dataset.divaField;
  const response = await submitAction(formOf(field), `${action} ${name}`, signal);
  const mayHoldForm = response.ok || [400, 409, 422].includes(response.status);
  const fresh = mayHoldForm && findSameField(field, name, await readDocument(response));
  // If the layout shifted while the pointer is down, the click would miss its target.
  await pointerReleased;
  signal?.throwIfAborted();
  if (!fresh) throw new UnexpectedResponse(`No form in the answer to '${action} ${name}' (status ${response.status})`);
  return fresh;
}

/** Everything that the response for the field depends on. */
function snapshotOf(field) {
  const own = findAll(field, CONTROL).map((control) => valuesOf(control));
  return JSON.stringify([field.dataset.divaField, own, dependencyValues(field, controlFinder())]);
}

/** As `fetchField`, but repeats the request if the user changed the field meanwhile. Null if it is no longer needed. */
export async function fetchCurrentField(field, action, signal, isNeeded = () => true) {
  while (field.isConnected && isNeeded()) {
    const sent = snapshotOf(field);
    const fresh = await fetchField(field, action, signal);
    if (field.isConnected && snapshotOf(field) === sent) return fresh;
  }
  return null;
}

/** Returns a function that aborts a field's previous request and gives the signal for its next one. */
export function latestOnly() {
  const controllers = new WeakMap();
  return (field) => {
    controllers.get(field)?.abort();
    controllers.set(field, new AbortController());
    return controllers.get(field).signal;
  };
}

on("pointerdown", (_event, target) => {
  // Not for a select: its open list swallows the pointerup event.
  if (!target.closest("a, button, label, summary, input")) return;
  pointerReleased = new Promise((resolve) => {
    const release = () => setTimeout(resolve);
    for (const type of ["pointerup", "pointercancel"]) document.addEventListener(type, release, { once: true });
    setTimeout(resolve, 1000);
  });
});
