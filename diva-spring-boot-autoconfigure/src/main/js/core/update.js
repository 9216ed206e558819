// Keeps the page in step with its values, by running the steps that the features register.

import { findAll, on } from "./dom.js";
import { controlFinder } from "./values.js";

/** The phases run in this order. Steps of one phase must not depend on each other. */
const updateSteps = {
  setup: [],
  conditions: [], // Shows and hides fields.
  visibility: [], // Shows and hides other elements.
  widgets: [],
  settled: [], // Sends requests or moves elements, so it is skipped while the user types.
};

/**
 * Registers a step, which gets the elements that match the selector and `{ quietly, typing, findControls }`. It runs
 * after every change, so running it twice must do no harm.
 */
export function onUpdate(phase, selector, step) {
  updateSteps[phase].push({ selector, step });
}

/** Runs the steps. With `quietly`, fields that appear or disappear are not announced. */
export function update({ quietly = false, typing = false } = {}) {
  const context = { quietly, typing, findControls: controlFinder() };
  for (const [phase, steps] of Object.entries(updateSteps)) {
    if (typing && phase === "settled") continue;
    for (const { selector, step } of steps) step(findAll(document, selector), context);
  }
}

/** Whether a new node is, or contains, an element that some step works on. */
export function needsUpdate(node) {
  if (!(node instanceof Element)) return false;
  const selectors = Object.values(updateSteps).flatMap((steps) => steps.map(({ selector }) => selector));
  return node.matches(selectors.join()) || node.querySelector(selectors.join()) !== null;
}

on("input", () => update({ typing: true }));
on("change", () => update());
on("reset", () => setTimeout(update));
