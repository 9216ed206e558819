// Opens the tabs, panels and other containers around an element that the user must see.

import { CONTROL, findById, formOf, on } from "./dom.js";

const openers = new Map();

/** Registers how to open a kind of container. */
export function onReveal(selector, open) {
  openers.set(selector, open);
}

export function reveal(element) {
  for (let ancestor = element; ancestor; ancestor = ancestor.parentElement) {
    for (const [selector, open] of openers) {
      if (ancestor.matches(selector)) open(ancestor);
    }
  }
}

/** The element that the fragment of a link, or of `location`, points to. */
export function linkTarget(link) {
  try {
    const id = decodeURIComponent(link.hash.slice(1));
    return findById(link.closest?.("form") ?? document, id);
  } catch {
    return null; // The fragment is not an id.
  }
}

on("click", (_event, target) => {
  const link = target.closest('a[href^="#"]');
  if (link) reveal(linkTarget(link));
});

// The browser can report the first invalid control only if it is visible.
on("invalid", (_event, target) => {
  if (target === formOf(target).querySelector(`:is(${CONTROL}):invalid`)) reveal(target);
});
