// A box that floats at an element, above everything else: no dialog or scrolling box cuts it off.

import { createPart } from "./dom.js";

const POPUP_MARGIN = 4;

export function createPopup() {
  const popup = createPart("popup");
  popup.popover = "manual";
  popup.hidden = true;
  return popup;
}

export function togglePopup(popup, isOpen) {
  if (popup.hidden !== isOpen) return;
  popup.hidden = !isOpen;
  if (popup.isConnected) popup.togglePopover?.(isOpen);
}

/** Below the anchor, unless it does not fit there and has more room above. A phone's keyboard takes room too. */
export function placePopup(popup, anchor) {
  const { left, right, top, bottom, width } = anchor.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const above = top - visualViewport.offsetTop - 2 * POPUP_MARGIN;
  const below = visualViewport.offsetTop + visualViewport.height - bottom - 2 * POPUP_MARGIN;
  const list = popup.firstElementChild;
  const { scrollTop } = list;
  Object.assign(popup.style, { width: `${width}px`, maxHeight: "" });
  const goesUp = popup.offsetHeight > below && above > below;
  popup.style.maxHeight = `${goesUp ? above : below}px`;
  const start = getComputedStyle(anchor).direction === "rtl" ? right - popup.offsetWidth : left;
  popup.style.left = `${Math.max(0, Math.min(start, clientWidth - popup.offsetWidth))}px`;
  popup.style.top = `${goesUp ? top - POPUP_MARGIN - popup.offsetHeight : bottom + POPUP_MARGIN}px`;
  // Measuring it at full height may have scrolled the list back.
  if (list.scrollTop !== scrollTop) list.scrollTop = scrollTop;
}
