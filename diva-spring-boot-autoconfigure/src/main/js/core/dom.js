// Selectors and DOM helpers.

export const ACTION = "_diva";
export const ACTION_BUTTON = `button[name="${ACTION}"]`;
export const DEFAULT_BUTTON = "button.diva-default";
export const SUBMIT_BUTTON = "button:not([type=button], [type=reset]), input[type=submit], input[type=image]";
export const FIELD = "[data-diva-field]";
export const CONTROL = "input, select, textarea";
export const HIDDEN_BY_CONDITION = "[data-diva-show-when][hidden]";

export const findAll = (scope, selector) => [...scope.querySelectorAll(selector)];
export const findById = (scope, id) => scope.querySelector(`[id="${CSS.escape(id)}"]`);
export const formOf = (element) => element.closest("form") ?? document.body;
export const isCheckable = (control) => control.type === "checkbox" || control.type === "radio";
export const hasFocus = (element) => element.contains(document.activeElement);
export const withNumber = (template, index) => template.replaceAll("{n}", index + 1);

/** Whether Diva wrote some of the form. The page's other forms are left alone. */
export function isDivaForm(form) {
  const isOurs = ({ name, value }) => name.startsWith("data-diva-") || (name === "id" && value.startsWith("formdiva_"));
  return findAll(form, "*").some((element) => [...element.attributes].some(isOurs));
}

/** Finds the parts of a widget, without those of another widget of its kind that is nested in it. */
export function findOwn(widget, widgetSelector, partSelector) {
  return findAll(widget, partSelector).filter((part) => part.closest(widgetSelector) === widget);
}

export function setAttribute(element, name, value) {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Creates a div with the class `diva-<name>` for the stylesheet and the attribute `data-diva-<name>` for the script. */
export function createPart(name) {
  const part = document.createElement("div");
  part.className = `diva-${name}`;
  part.setAttribute(`data-diva-${name}`, "");
  return part;
}

/** Runs a change and restores the focus, which an element loses when it is moved or replaced. */
export function keepFocus(change) {
  const focused = document.activeElement;
  change();
  if (document.activeElement !== focused) {
    (focused.isConnected ? focused : document.getElementById(focused.id))?.focus({ preventScroll: true });
  }
}

export function focusFirst(scope) {
  const candidates = findAll(scope, `:is(${CONTROL}, button):not(:disabled, [type=hidden], [tabindex="-1"])`);
  candidates.find((candidate) => candidate.getClientRects().length > 0)?.focus();
}

/** Listens in the capture phase, so that the page's own listeners cannot stop the event first. */
export function on(type, listener) {
  document.addEventListener(type, (event) => event.target instanceof Element && listener(event, event.target), true);
}
