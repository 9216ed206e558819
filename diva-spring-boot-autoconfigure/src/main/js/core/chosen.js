// What a chooser holds. Its radio buttons or checkboxes stay in the page, out of sight, so it posts as without the script.

import { announce } from "./announce.js";
import { createPart, FIELD, findAll } from "./dom.js";

export const holdsSeveral = (chooser) => chooser.hasAttribute("data-diva-multiple");
export const labelOfChoice = (input) => input.dataset.divaLabel ?? input.labels[0]?.textContent.trim() ?? input.value;
export const withOption = (template, label) => template.replaceAll("{option}", () => label);

const choiceStoreOf = (chooser) => chooser.closest(FIELD).querySelector("[data-diva-matches]");

/** The checked inputs, without the one for "none". */
export const choicesOf = (chooser) => findAll(choiceStoreOf(chooser), ":checked").filter(({ value }) => value !== "");

export function hideChoices(chooser) {
  if (!choiceStoreOf(chooser)) chooser.after(createPart("matches"));
  choiceStoreOf(chooser).hidden = true;
  for (const input of findAll(choiceStoreOf(chooser), "input")) {
    // A browser cannot report a control that is out of sight, and after Back it could restore only half of a change.
    input.required = false;
    input.setAttribute("autocomplete", "off");
  }
}

function choiceInput(chooser, value, label) {
  const store = choiceStoreOf(chooser);
  const present = findAll(store, "input").find((input) => input.value === value);
  if (present) return present;
  const type = holdsSeveral(chooser) ? "checkbox" : "radio";
  const name = chooser.closest(FIELD).dataset.divaField;
  const input = Object.assign(document.createElement("input"), { type, name, value, autocomplete: "off" });
  input.dataset.divaLabel = label;
  return store.appendChild(input);
}

/** Chooses an option or takes it back, with the events that a click on its input would fire. */
export function setChosen(chooser, value, label, isChosen) {
  const input = choiceInput(chooser, value, label);
  if (input.disabled || input.checked === isChosen) return;
  // Only a checked radio button is posted, so "none" is one with an empty value.
  const changed = isChosen || holdsSeveral(chooser) ? input : choiceInput(chooser, "", "");
  changed.checked = changed !== input || isChosen;
  announce(chooser, withOption(isChosen ? chooser.dataset.divaChosen : chooser.dataset.divaRemoved, label));
  for (const type of ["input", "change"]) changed.dispatchEvent(new Event(type, { bubbles: true }));
}

export const dropChoice = (chooser, input) => setChosen(chooser, input.value, labelOfChoice(input), false);
