// counter: shows how many characters are left of maxlength.

import { announce, createLiveRegions } from "../core/announce.js";
import { findById, formOf, on } from "../core/dom.js";
import { onUpdate } from "../core/update.js";

const COUNTER = "[data-diva-counter]";
const COUNTER_PAUSE_MS = 1000;
/** Screen readers hear the count only in this last part of the limit. */
const COUNTER_SPOKEN_PART = 0.2;

let counterTimer;

const controlOfCounter = (counter) => findById(formOf(counter), counter.id.replace(/-counter$/, ""));
const charactersLeft = (counter, control) => counter.dataset.divaCounter - control.value.length;

onUpdate("widgets", COUNTER, (counters) => {
  createLiveRegions(counters);
  for (const counter of counters) {
    const control = controlOfCounter(counter);
    if (!control) continue;
    const left = charactersLeft(counter, control);
    const text = counter.dataset[left < 0 ? "divaOver" : "divaLeft"].replace("{n}", Math.abs(left));
    if (counter.textContent !== text) counter.textContent = text;
    counter.classList.toggle("diva-over", left < 0);
  }
});

on("input", (_event, control) => {
  clearTimeout(counterTimer);
  const counter = findById(formOf(control), `${control.id}-counter`);
  if (!counter?.matches(COUNTER)) return;
  if (charactersLeft(counter, control) <= counter.dataset.divaCounter * COUNTER_SPOKEN_PART) {
    counterTimer = setTimeout(() => announce(counter, counter.textContent), COUNTER_PAUSE_MS);
  }
});
