// freelist: adds and removes entries, without a request.

import { onLocalAction } from "../core/actions.js";
import { announce } from "../core/announce.js";
import { ACTION_BUTTON, findAll, focusFirst, withNumber } from "../core/dom.js";

const ENTRY = "[data-diva-entry]";

function renumberEntry(list, entry, index) {
  const title = withNumber(list.dataset.divaTitle, index);
  const remove = entry.querySelector(ACTION_BUTTON);
  entry.querySelector("input").setAttribute("aria-label", title);
  remove.setAttribute("aria-label", `${remove.textContent}: ${title}`);
  remove.value = remove.value.replace(/\d+/, index);
}

onLocalAction("[data-diva-entries]", (list, button) => {
  const before = findAll(list, ENTRY);
  const removed = button.closest(ENTRY);
  const index = removed ? before.indexOf(removed) : before.length;
  const changed = removed ?? before.at(-1).insertAdjacentElement("afterend", before[0].cloneNode(true));
  changed.querySelector("input").value = "";
  // The only entry is emptied instead, so that there is always one to type in and to copy.
  if (removed && before.length > 1) removed.remove();
  const entries = findAll(list, ENTRY);
  for (const [position, entry] of entries.entries()) renumberEntry(list, entry, position);
  list.querySelector("[data-diva-add-entry]").hidden = entries.length >= Number(list.dataset.divaMax);
  focusFirst(entries[index] ?? entries.at(-1));
  announce(list, withNumber(removed ? list.dataset.divaRemove : list.dataset.divaAdd, index));
  entries[0].querySelector("input").dispatchEvent(new Event("change", { bubbles: true }));
});
