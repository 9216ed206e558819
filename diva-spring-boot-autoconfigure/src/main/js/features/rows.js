// rows: adds, removes and moves rows.

import { onServerAction } from "../core/actions.js";
import { announce } from "../core/announce.js";
import {
  ACTION,
  findAll,
  findOwn,
  focusFirst,
  formOf,
  hasFocus,
  keepFocus,
  setAttribute,
  withNumber,
} from "../core/dom.js";
import { fetchField, UnexpectedResponse } from "../core/fetch-field.js";
import { patchField } from "../core/patch-field.js";

const ROWS = "[data-diva-rows]";
const ROW = "[data-diva-row]";

const rowsOf = (list) => findOwn(list, ROWS, ROW);

/** Existing rows keep their elements, since the user may be typing in them. The rest comes from the response. */
async function changeRows(field, list, button, action) {
  const fresh = await fetchField(field, action);
  const [verb, at] = action.split(":");
  const rows = rowsOf(list);
  const index = verb === "add" ? rows.length : Number(at);
  if (rowsOf(fresh.querySelector(ROWS)).length !== rows.length + ({ add: 1, remove: -1 }[verb] ?? 0)) {
    throw new UnexpectedResponse("The server has other rows than this page");
  }
  const wasFocused = hasFocus(button) || document.activeElement === document.body;
  keepFocus(() => {
    if (verb === "remove") rows[index].remove();
    if (verb === "up") rows[index].after(rows[index - 1]);
    if (verb === "down") rows[index].before(rows[index + 1]);
  });
  renumberRows(field.dataset.divaField, rows, rowsOf(list));
  // The error summary's links and texts use the old row numbers.
  if (verb !== "add") formOf(field).querySelector("[data-diva-summary]")?.remove();
  patchField(field, fresh);
  announce(field, withNumber(list.getAttribute(`data-diva-${verb}`), index));
  if (!wasFocused) return;
  if (verb === "add" || verb === "remove") focusFirst(rowsOf(list)[index] ?? rowsOf(list).at(-1) ?? field);
  else if (button.isConnected) button.scrollIntoView({ block: "nearest" });
  else focusFirst(findOwn(rows[index], ROW, "[data-diva-row-buttons]")[0]);
  // The next row only catches the focus. A list that opened there would cover what the user wants next, such as Save.
  if (verb === "remove") document.activeElement.dispatchEvent(new Event("diva:dismiss"));
}

function renumberRows(name, before, after) {
  const moved = after.map((row, to) => ({ row, from: before.indexOf(row), to })).filter(({ from, to }) => from !== to);
  // Through a temporary name, because the radio buttons of two rows must never share a name.
  for (const { row, from, to } of moved) renameRow(row, `${name}[${from}]`, `${name}[-${to}]`);
  for (const { row, to } of moved) renameRow(row, `${name}[-${to}]`, `${name}[${to}]`);
}

function renameRow(row, from, to) {
  // As in a name, in an id and in a link.
  const encodings = [(text) => text, (text) => text.replace(/\s+/g, "_"), encodeURI];
  const renamed = new Map(encodings.map((encode) => [encode(from), encode(to)]));
  const anyEncoding = [...renamed.keys()].map((text) => text.replace(/\W/g, "\\$&")).join("|");
  // Matching the rest of the name too keeps items[0] from matching again in items[0].subitems[0].
  const pattern = new RegExp(`(${anyEncoding})([^\\s"]*)`, "g");
  for (const element of findAll(row, "*")) {
    for (const { name, value } of [...element.attributes]) {
      if (name === "value" && element.name !== ACTION) continue;
      const changed = value.replace(pattern, (_whole, prefix, rest) => renamed.get(prefix) + rest);
      setAttribute(element, name, changed);
    }
  }
}

onServerAction(ROWS, changeRows);
