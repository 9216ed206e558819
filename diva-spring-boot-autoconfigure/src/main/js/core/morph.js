// Patches an element to match another. It compares any two trees, so it also serves an application's own widgets.

import { ACTION, CONTROL, isCheckable, setAttribute } from "./dom.js";

/** An old and a new node with the same key count as the same node. A wrapper takes the id of its input. */
function keyOf(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeName;
  const name = node.name === ACTION ? node.value.split(/[: ]/)[0] : (node.getAttribute("name") ?? "");
  const value = node.matches("option, [type=checkbox], [type=radio]") ? node.value : "";
  const id = node.id || node.querySelector(":scope > input[id]")?.id;
  return JSON.stringify([node.localName, id, name, value, id || name ? "" : node.className]);
}

/** Reuses every node that it can, which keeps the focus, chosen files and typed passwords. */
export function morph(element, fresh) {
  // The user may be typing in a row, so its fields are left alone.
  if (element.matches("[data-diva-row-fields]")) return;
  for (const name of new Set([...element.getAttributeNames(), ...fresh.getAttributeNames()])) {
    if (name !== "open") setAttribute(element, name, fresh.getAttribute(name));
  }
  morphChildren(element, fresh);
  if (element.matches("select")) {
    for (const option of element.options) option.selected = fresh.options[option.index].selected;
  } else if (isCheckable(element)) {
    element.checked = fresh.checked;
  } else if (element.matches(CONTROL) && !element.matches("[type=password], [type=file]")) {
    if (element.value !== fresh.value) element.value = fresh.value;
  }
}

function morphChildren(element, fresh) {
  const unmatched = new Map();
  for (const node of element.childNodes) {
    const key = keyOf(node);
    unmatched.set(key, [...(unmatched.get(key) ?? []), node]);
  }
  const pairs = [...fresh.childNodes].map((node) => [unmatched.get(keyOf(node))?.shift(), node]);
  for (const node of [...unmatched.values()].flat()) node.remove();
  let next = element.firstChild;
  for (const [kept, node] of pairs) {
    if (kept && kept === next) next = next.nextSibling;
    else element.insertBefore(kept ?? document.importNode(node, true), next);
    if (kept?.nodeType === Node.ELEMENT_NODE) morph(kept, node);
    else if (kept) kept.nodeValue = node.nodeValue;
  }
}
