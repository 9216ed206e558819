// Asks the server for one page of a chooser's matches, and sends only what the search depends on.

import { namesInConditions } from "./compare.js";
import { findAll, formOf } from "./dom.js";
import { UnexpectedResponse } from "./fetch-field.js";
import { mediaTypeOf, submitAction } from "./http.js";
import { controlFinder } from "./values.js";

/** The fields that decide whether this one shows and what it offers, and those that decide about them in turn. */
function decidingNames(field) {
  const findControls = controlFinder();
  const names = new Set();
  const collect = (element) => {
    for (let at = element; at; at = at.parentElement) {
      for (const name of JSON.parse(at.dataset.divaDependsOn ?? "[]")) names.add(name);
      for (const name of namesInConditions(JSON.parse(at.dataset.divaShowWhen ?? "[]"))) names.add(name);
    }
  };
  collect(field);
  for (const name of names) findControls(field, name).forEach(collect);
  return [...names];
}

/** Hidden inputs say which object and row are meant, and carry the CSRF token. Markers and other rows do neither. */
function contextNames(field) {
  const isMarker = (input) =>
    input.name.startsWith("_") && (input.value === "on" || /-(seen|removed)$/.test(input.name));
  return findAll(document, "input[type=hidden]")
    .filter((input) => input.form === formOf(field) && !isMarker(input))
    .filter((input) => input.closest("[data-diva-row]")?.contains(field) ?? true)
    .map((input) => input.name);
}

function entriesForSearch(field, entries) {
  const context = new Set(contextNames(field));
  const deciding = decidingNames(field);
  const belongsTo = (name, other) => name === other || name === `_${other}` || name.startsWith(`_${other}-`);
  return entries.filter(([name]) => context.has(name) || deciding.some((other) => belongsTo(name, other)));
}

/** Gives `{ page, more, status, options }`, where an option is `[value, label, disabled]`. */
export async function fetchMatches(field, query, page, signal) {
  const name = field.dataset.divaField;
  const action = page === 0 ? `search ${name}` : `page:${page} ${name}`;
  const parts = (page === 0 ? ["query"] : ["query", "searched"]).map((part) => [`_${name}-${part}`, query]);
  const send = (choose) =>
    submitAction(formOf(field), action, signal, {
      headers: { "Diva-Matches": "1" },
      select: (entries) => [...choose(entries), ...parts],
    });
  const holdsMatches = (response) => response.ok && mediaTypeOf(response) === "application/json";
  let response = await send((entries) => entriesForSearch(field, entries));
  // The handler may need another of the form's parameters.
  if (!holdsMatches(response)) response = await send((entries) => entries);
  const matches = holdsMatches(response) ? await response.json() : null;
  if (!matches?.options)
    throw new UnexpectedResponse(`No matches in the answer to '${action}' (status ${response.status})`);
  return matches;
}
