// Finds out where and how a form is saved, so that the script's requests reach the same handler.
// It reads attributes, not properties: a control named "action" or "method" shadows the form's property.

import { ACTION_BUTTON, DEFAULT_BUTTON, findAll, SUBMIT_BUTTON } from "./dom.js";

const WRITING_METHODS = ["post", "put", "patch"];

const htmxAttribute = (element, name) => element.getAttribute(`hx-${name}`) ?? element.getAttribute(`data-hx-${name}`);

/** The request that htmx makes for the element, or null. */
function htmxRequestOf(element) {
  const verb = [...WRITING_METHODS, "get", "delete", "action"].find((name) => htmxAttribute(element, name) !== null);
  if (!verb) return null;
  const method = verb === "action" ? (htmxAttribute(element, "method") ?? element.getAttribute("method")) : verb;
  return { address: htmxAttribute(element, verb), method: (method ?? "get").toLowerCase(), isHtmx: true };
}

/** The request that pressing the button makes. Without a button, it is the form's own. */
export function requestOf(form, button) {
  const own = (name) => button?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const native = { address: own("action"), method: (own("method") ?? "get").toLowerCase() };
  return (button && htmxRequestOf(button)) ?? htmxRequestOf(form) ?? native;
}

export const writes = ({ method }) => WRITING_METHODS.includes(method);

/** Whether its definition says `method: get`. */
export const isGetForm = (form) => form.querySelector("[data-diva-get]") !== null;

/** Whether the button sends the form's values, unlike one that closes a dialog or loads something else. */
export function sendsForm(form, button) {
  const htmx = htmxRequestOf(button);
  if (htmx) return writes(htmx) || (htmx.method === "get" && isGetForm(form));
  return button.matches(SUBMIT_BUTTON) && requestOf(form, button).method !== "dialog";
}

/** The Save button, if it alone says where the form goes, as in `<form><button hx-post="/save">`. */
export function addressedButtonOf(form) {
  if (htmxRequestOf(form)) return null;
  const buttons = findAll(document, `:is(button, ${SUBMIT_BUTTON}):not(${ACTION_BUTTON}, ${DEFAULT_BUTTON})`).filter(
    (button) => button.form === form && sendsForm(form, button) && htmxAttribute(button, "confirm") === null,
  );
  const isAddressed = (button) => htmxRequestOf(button) || button.matches("[formaction], [formmethod]");
  // Beside a plain Save button or another address, a button may do something else, such as deleting.
  const addresses = new Set(buttons.map((button) => requestOf(form, button).address));
  if (form.getAttribute("action")) addresses.add(form.getAttribute("action"));
  if (form.matches("[action], [method]") && (addresses.size > 1 || !buttons.every(isAddressed))) return null;
  return buttons.find(isAddressed) ?? null;
}

/** The URL, method and headers for an action. A post form's values never go into the URL, whatever its tag says. */
export function destinationOf(form) {
  const button = addressedButtonOf(form);
  const action = button ? null : form.getAttribute("action");
  const save = action ? { address: action, method: form.getAttribute("method") ?? "get" } : requestOf(form, button);
  const isGet = isGetForm(form) && save.method.toLowerCase() === "get";
  return {
    url: save.address ? new URL(save.address, document.baseURI) : new URL(document.URL),
    method: isGet ? "GET" : save.isHtmx && writes(save) ? save.method.toUpperCase() : "POST",
    headers: save.isHtmx ? { "HX-Request": "true" } : {},
  };
}
