// Handles the buttons that widgets write with `plan.button`, without reloading the page.

import { announceStatus } from "./announce.js";
import { ACTION_BUTTON, FIELD, focusFirst, formOf, hasFocus, on } from "./dom.js";
import { FAILURE, showFailure, wasRefused } from "./failure.js";
import { fetchCurrentField } from "./fetch-field.js";
import { patchField } from "./patch-field.js";
import { trackChange } from "./pending.js";
import { isSaving } from "./saving.js";

const localActions = new Map();
const serverActions = new Map();
const actionQueues = new WeakMap();

/** Registers `handler(widget, button)` for the buttons inside a widget that needs no request. */
export function onLocalAction(selector, handler) {
  localActions.set(selector, handler);
}

/** Registers `handler(field, widget, button, action)` in place of `defaultAction`, for fields that hold the widget. */
export function onServerAction(selector, handler) {
  serverActions.set(selector, handler);
}

async function defaultAction(field, button, action) {
  const fresh = await fetchCurrentField(field, action);
  if (!fresh) return;
  const wasFocused = hasFocus(button);
  patchField(field, fresh);
  if (wasFocused && !button.isConnected) focusFirst(field.querySelector("[data-diva-pager]") ?? field);
  announceStatus(field);
}

function runAction(field, button) {
  if (!button.isConnected) return;
  const action = button.value.split(" ")[0];
  for (const [selector, handler] of serverActions) {
    const widget = field.querySelector(selector);
    if (widget) return handler(field, widget, button, action);
  }
  return defaultAction(field, button, action);
}

async function actionSucceeds(field, button) {
  field.setAttribute("aria-busy", "true");
  try {
    await runAction(field, button);
    return true;
  } catch (error) {
    showFailure(field, error);
    field.querySelector(FAILURE)?.scrollIntoView({ block: "nearest" });
    return false;
  } finally {
    field.removeAttribute("aria-busy");
  }
}

/** A form's actions run one after another, because each must submit the result of the one before. */
function queueAction(field, button) {
  const form = formOf(field);
  const previous = actionQueues.get(form) ?? Promise.resolve();
  const action = previous.then(() => actionSucceeds(field, button));
  actionQueues.set(form, action);
  trackChange(form, action);
}

// Cancelling the click, not the submit event, means that the page's own submit listeners see only real saves.
on("click", (event, target) => {
  const button = target.closest(`${ACTION_BUTTON}:not([data-diva-update])`);
  const field = button?.closest(FIELD);
  if (!field) return;
  const local = [...localActions.keys()].find((selector) => button.closest(selector));
  // After a refusal the button submits the whole page, so that the user sees the response, such as a login.
  if (!local && wasRefused(formOf(field))) return;
  event.preventDefault();
  // The second click of a double click would add another item, or hit the one that has moved under the pointer.
  const isRepeat = event.detail > 1 && /^(add|remove|up|down)[: ]/.test(button.value);
  if (isRepeat || isSaving(formOf(field))) return;
  if (local) localActions.get(local)(button.closest(local), button);
  else queueAction(field, button);
});
