// chooser: turns the search box into an ARIA combobox.

import { announce } from "../core/announce.js";
import {
  choicesOf,
  dropChoice,
  hideChoices,
  holdsSeveral,
  labelOfChoice,
  setChosen,
  withOption,
} from "../core/chosen.js";
import { createPart, FIELD, findAll, formOf, on, setAttribute } from "../core/dom.js";
import { clearFailure, showFailure } from "../core/failure.js";
import { fetchMatches } from "../core/fetch-matches.js";
import { createPopup, placePopup, togglePopup } from "../core/popup.js";
import { onUpdate } from "../core/update.js";

const CHOOSER = "[data-diva-chooser]";
const COMBOBOX = `${CHOOSER} > [role=combobox]`;
const SEARCH_DELAY_MS = 250;
/** Long enough that tabbing through a form sends nothing. */
const OPEN_DELAY_MS = 150;

/**
 * The combobox that has the focus, or null. `typed` is null while the input shows the choice, `active` is the index of
 * the highlighted match or -1, and `request` is set while a page is under way.
 */
let combo = null;
let lastClickChose = false;

const chooserPart = (chooser, name) => chooser.querySelector(`[data-diva-${name}]`);
const comboPart = (name) => chooserPart(combo.chooser, name);
const choiceText = (chooser) => (holdsSeveral(chooser) ? "" : choicesOf(chooser).map(labelOfChoice).join());

// The closed box

function createCrossButton(name, label) {
  const button = Object.assign(document.createElement("button"), { type: "button", className: `diva-${name}` });
  button.setAttribute(`data-diva-${name}`, "");
  button.setAttribute("aria-label", label);
  return button;
}

/** Runs again whenever an answer has replaced the field's markup. */
function buildCombobox(chooser) {
  const input = chooserPart(chooser, "search");
  if (input.hasAttribute("role")) return;
  const { divaChooser: label, divaClearLabel } = chooser.dataset;
  for (const part of findAll(chooser.closest(FIELD), `${CHOOSER} > button, [data-diva-pager]`)) part.remove();
  hideChoices(chooser);

  const list = Object.assign(createPart("listbox"), { id: `${input.id}-list`, tabIndex: -1 });
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", label);
  setAttribute(list, "aria-multiselectable", holdsSeveral(chooser) ? "true" : null);
  const popup = createPopup();
  popup.append(list, createPart("popup-status"));
  // The keyboard clears by deleting the text, so the button need not stand between this field and the next.
  chooser.append(Object.assign(createCrossButton("clear", divaClearLabel), { tabIndex: -1 }), popup);

  Object.assign(input, { type: "text", spellcheck: false });
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-label", label);
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  input.setAttribute("aria-expanded", "false");
  setAttribute(input, "aria-required", chooser.hasAttribute("data-diva-required") ? "true" : null);
  chooser.classList.add("diva-combobox");
  // With chips, the box around them looks like the theme's input.
  if (holdsSeveral(chooser)) chooser.classList.add(...input.classList);

  if (combo?.input === input) {
    input.value = combo.typed ?? choiceText(chooser);
    if (combo.isOpen) searchMatches(0);
  } else if (document.activeElement === input) {
    enterCombobox(input);
  }
}

function createChip(chooser, choice, id) {
  const chip = createPart("chip");
  chip.dataset.divaChip = choice.value;
  const label = labelOfChoice(choice);
  chip.append(Object.assign(document.createElement("span"), { id, textContent: label }));
  if (!choice.disabled) chip.append(createCrossButton("unchoose", withOption(chooser.dataset.divaRemoveLabel, label)));
  return chip;
}

function showChips(chooser, input, choices) {
  const chips = findAll(chooser, "[data-diva-chip]");
  if (chips.length === choices.length && chips.every((chip, i) => chip.dataset.divaChip === choices[i].value)) return;
  for (const chip of chips) chip.remove();
  input.before(...choices.map((choice, i) => createChip(chooser, choice, `${input.id}-chip-${i}`)));
}

function showChoices(chooser) {
  const input = chooserPart(chooser, "search");
  const field = chooser.closest(FIELD);
  const choices = choicesOf(chooser);
  if (holdsSeveral(chooser)) showChips(chooser, input, choices);
  if (combo?.input !== input) {
    showChoiceText(chooser);
    // htmx and Turbo bring back copies of a page, which may have been made while the list was open.
    setAttribute(input, "aria-expanded", "false");
    togglePopup(chooserPart(chooser, "popup"), false);
  }
  chooserPart(chooser, "clear").hidden = choices.every((choice) => choice.disabled);
  const notes = field.getAttribute("aria-describedby")?.split(" ") ?? [];
  const chips = findAll(chooser, "[data-diva-chip] > span").map(({ id }) => id);
  setAttribute(input, "aria-describedby", [...chips, ...notes].join(" ") || null);
  setAttribute(input, "aria-invalid", notes.includes(`${field.dataset.divaId}-errors`) ? "true" : null);
}

function showChoiceText(chooser) {
  const input = chooserPart(chooser, "search");
  const text = choiceText(chooser);
  setAttribute(input, "value", text);
  if (input.value !== text) input.value = text;
}

// The list of matches

function createMatch([, label, disabled], index) {
  const option = Object.assign(createPart("match"), { id: `${combo.input.id}-match-${index}`, textContent: label });
  option.dataset.divaMatch = index;
  option.setAttribute("role", "option");
  setAttribute(option, "aria-disabled", disabled ? "true" : null);
  return option;
}

/** Enter takes the highlighted match, or else the first one for a typed text. */
const matchForEnter = () => (combo.active < 0 && combo.typed?.trim() ? 0 : combo.active);

function markMatches() {
  const chosen = new Set(choicesOf(combo.chooser).map(({ value }) => value));
  const options = [...comboPart("listbox").children];
  const followsActive = combo.active >= 0 && !holdsSeveral(combo.chooser);
  for (const [index, option] of options.entries()) {
    const isChosen = chosen.has(combo.matches[index][0]);
    option.setAttribute("aria-selected", followsActive ? index === combo.active : isChosen);
    option.classList.toggle("diva-chosen", isChosen);
    option.classList.toggle("diva-active", index === combo.active);
    option.classList.toggle("diva-suggested", index === matchForEnter());
  }
  setAttribute(combo.input, "aria-activedescendant", options[combo.active]?.id ?? null);
}

function showMatches({ page, more, status, options }) {
  const list = comboPart("listbox");
  if (page === 0) {
    combo.matches = [];
    list.replaceChildren();
  }
  // The data may have shifted between two pages.
  const known = new Set(combo.matches.map(([value]) => value));
  for (const match of options.filter(([value]) => !known.has(value))) {
    list.append(createMatch(match, combo.matches.push(match) - 1));
  }
  Object.assign(combo, { page, more, active: Math.min(combo.active, combo.matches.length - 1) });
  list.classList.toggle("diva-more", more);
  list.style.setProperty("--diva-matches", combo.matches.length);
  if (page === 0) list.scrollTop = 0;
  comboPart("popup-status").textContent = status;
  markMatches();
  announce(combo.chooser, status);
}

function setSearching(request, page) {
  combo.request?.abort();
  Object.assign(combo, { request, isStale: page === 0 });
  setAttribute(comboPart("listbox"), "aria-busy", request ? "true" : null);
  if (request) comboPart("popup-status").textContent = combo.chooser.dataset.divaSearching;
}

function setListOpen(isOpen) {
  combo.isOpen = isOpen;
  combo.input.setAttribute("aria-expanded", isOpen);
  togglePopup(comboPart("popup"), isOpen);
  if (isOpen) return placeList();
  setSearching(null);
  Object.assign(combo, { matches: [], active: -1, more: false });
  comboPart("listbox").replaceChildren();
  markMatches();
}

function placeList() {
  if (combo?.isOpen) placePopup(comboPart("popup"), combo.chooser);
}

/** Opens the list and loads a page into it. Any later search, or closing the list, cancels this one. */
async function searchMatches(page, delay = 0) {
  const request = new AbortController();
  const field = combo.chooser.closest(FIELD);
  setSearching(request, page);
  setListOpen(true);
  await new Promise((resolve) => setTimeout(resolve, delay));
  if (request.signal.aborted || !field.isConnected) return;
  try {
    const found = await fetchMatches(field, combo.typed ?? "", page, request.signal);
    if (request.signal.aborted) return;
    setSearching(null);
    clearFailure(formOf(field));
    showMatches(found);
    placeList();
  } catch (error) {
    if (request.signal.aborted) return;
    setListOpen(false);
    showFailure(field, error);
  }
}

function loadMoreMatches() {
  if (combo.more && !combo.request) searchMatches(combo.page + 1);
}

// What the user does

function enterCombobox(input) {
  leaveCombobox();
  combo = { input, chooser: input.closest(CHOOSER), typed: null, matches: [], active: -1 };
  input.select();
  searchMatches(0, OPEN_DELAY_MS);
}

function dropTypedText() {
  combo.typed = null;
  showChoiceText(combo.chooser);
}

/** Deleting a single choice's text clears the choice. Any other text was only a search. */
function finishTyping() {
  const { chooser, typed } = combo;
  setListOpen(false);
  if (typed?.trim() === "" && !holdsSeveral(chooser))
    for (const choice of choicesOf(chooser)) dropChoice(chooser, choice);
  dropTypedText();
}

function leaveCombobox() {
  if (combo?.input.isConnected) finishTyping();
  combo?.request?.abort();
  combo = null;
}

function chooseMatch(index) {
  const { chooser, typed } = combo;
  const [value, label, disabled] = combo.matches[index];
  if (disabled) return;
  const takesBack = holdsSeveral(chooser) && choicesOf(chooser).some((choice) => choice.value === value);
  setChosen(chooser, value, label, !takesBack);
  dropTypedText();
  if (!holdsSeveral(chooser)) return setListOpen(false);
  combo.active = typed ? -1 : index;
  markMatches();
  if (typed) searchMatches(0);
  else placeList();
}

function dropChoices(choices) {
  for (const choice of choices) dropChoice(combo.chooser, choice);
  dropTypedText();
  markMatches();
  placeList();
}

function moveInList(step) {
  if (!combo.isOpen) searchMatches(0);
  const last = combo.matches.length - 1;
  // Until the matches arrive, an arrow can only ask for the first.
  if (combo.isStale) combo.active = 0;
  else combo.active = combo.active < 0 && step < 0 ? last : Math.min(Math.max(combo.active + step, 0), last);
  if (combo.isStale) return;
  markMatches();
  comboPart("listbox").children[combo.active]?.scrollIntoView({ block: "nearest" });
  if (combo.active === last) loadMoreMatches();
}

function pressEnter() {
  const index = matchForEnter();
  // The matches on show are not those of the text, so none of them is taken.
  if (!combo.isOpen || (combo.isStale && combo.typed?.trim())) searchMatches(0);
  else if (!combo.isStale && combo.matches[index]) chooseMatch(index);
  else if (!combo.typed?.trim()) finishTyping();
}

/** Returns whether the key was the combobox's. Enter and Escape in a closed one go to the form and the dialog. */
function handleComboKey({ key, altKey }) {
  const isInUse = combo.isOpen || combo.typed !== null;
  if (altKey && key === "ArrowDown") {
    if (!combo.isOpen) searchMatches(0);
  } else if (altKey && key === "ArrowUp") {
    setListOpen(false);
  } else if (key === "ArrowDown" || key === "ArrowUp") {
    moveInList(key === "ArrowDown" ? 1 : -1);
  } else if (key === "Enter" && isInUse) {
    pressEnter();
  } else if (key === "Escape" && isInUse) {
    setListOpen(false);
    dropTypedText();
  } else {
    return false;
  }
  return true;
}

onUpdate("setup", CHOOSER, (choosers) => choosers.forEach(buildCombobox));
onUpdate("widgets", CHOOSER, (choosers) => choosers.forEach(showChoices));

on("focusin", (_event, target) => {
  // The error summary links to the field as a whole.
  if (target.matches(FIELD))
    findAll(target, COMBOBOX)
      .find((input) => input.closest(FIELD) === target)
      ?.focus();
  else if (target.matches(COMBOBOX) && combo?.input !== target) enterCombobox(target);
});

on("diva:dismiss", (_event, target) => combo?.input === target && setListOpen(false));

// The input stays the active element while another window has the focus.
on("focusout", (_event, target) => combo?.input === target && document.activeElement !== target && leaveCombobox());

on("input", (_event, target) => {
  if (combo?.input !== target) return;
  Object.assign(combo, { typed: target.value, active: -1 });
  markMatches();
  searchMatches(0, SEARCH_DELAY_MS);
});

on("keydown", (event, target) => {
  if (combo?.input !== target || event.isComposing || event.ctrlKey || event.metaKey) return;
  if (handleComboKey(event)) {
    event.preventDefault();
    // A dialog that a script has made closes on any Escape that reaches it.
    event.stopPropagation();
  } else if (event.key === "Backspace" && target.value === "" && !event.repeat && holdsSeveral(combo.chooser)) {
    dropChoices(
      choicesOf(combo.chooser)
        .filter((choice) => !choice.disabled)
        .slice(-1),
    );
  } else if (event.key?.length === 1 && combo.typed === null) {
    // Typing starts a new search, wherever the caret stands in the choice's label.
    target.select();
  }
});

// The focus stays in the input while the list and the buttons are pressed.
on("mousedown", (event, target) => {
  const isEcho = event.detail > 1 && lastClickChose;
  if (isEcho || (target.closest(CHOOSER) && !target.matches(COMBOBOX))) event.preventDefault();
});

on("click", (event, target) => {
  // The second click of a double click would hit whatever has taken the place of the match or chip.
  if (event.detail > 1 && lastClickChose) return event.preventDefault();
  const pressed = target.closest(`${CHOOSER} :is([data-diva-match], button)`);
  const chooser = target.closest(CHOOSER) ?? chooserOfLabel(target);
  lastClickChose = pressed !== null;
  const input = chooser?.querySelector(COMBOBOX);
  if (!input || input.matches(":disabled")) return;
  input.focus();
  if (combo?.input !== input) enterCombobox(input);
  if (pressed?.matches("button")) {
    const value = pressed.closest("[data-diva-chip]")?.dataset.divaChip;
    const hadText = combo.typed;
    dropChoices(choicesOf(chooser).filter((choice) => value === undefined || choice.value === value));
    if (hadText) searchMatches(0);
  } else if (pressed) {
    chooseMatch(Number(pressed.dataset.divaMatch));
  } else {
    if (combo.typed === null) input.select();
    if (!combo.isOpen) searchMatches(0);
  }
});

function chooserOfLabel(target) {
  const field = target.closest(FIELD);
  const isLabel = field && target.closest("legend")?.id === `${field.dataset.divaId}_label`;
  return isLabel ? findAll(field, CHOOSER).find((chooser) => chooser.closest(FIELD) === field) : null;
}

// The input shows a label or a search, and neither belongs in a post.
on("formdata", (event, form) => {
  for (const input of findAll(form, COMBOBOX)) event.formData.delete(input.name);
});

document.addEventListener(
  "scroll",
  ({ target }) => {
    if (!combo?.isOpen) return;
    if (target !== comboPart("listbox")) return placeList();
    const rest = target.scrollHeight - target.scrollTop - target.clientHeight;
    if (target.scrollTop > 0 && rest < target.lastElementChild.offsetHeight) loadMoreMatches();
  },
  { capture: true, passive: true },
);

visualViewport.addEventListener("resize", placeList);
onUpdate("settled", CHOOSER, placeList);
