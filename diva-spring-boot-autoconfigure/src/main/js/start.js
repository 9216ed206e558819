// Starts the script, once every feature has registered its steps and listeners.

import { createLiveRegions } from "./core/announce.js";
import { FIELD } from "./core/dom.js";
import { linkTarget, reveal } from "./core/reveal.js";
import { needsUpdate, onUpdate, update } from "./core/update.js";

function start() {
  new MutationObserver((changes) => {
    // Until htmx has settled a swap, elements have their predecessors' attributes. Its event then starts the update.
    if (document.querySelector(".htmx-settling")) return;
    if (changes.some(({ addedNodes }) => [...addedNodes].some(needsUpdate))) update({ quietly: true });
  }).observe(document.documentElement, { childList: true, subtree: true });
  update({ quietly: true });
  reveal(linkTarget(location));
  addEventListener("hashchange", () => reveal(linkTarget(location)));
  // After the Back button, a browser restores the controls only once the page has loaded.
  addEventListener("pageshow", () => setTimeout(update, 0, { quietly: true }));
}

onUpdate("setup", FIELD, createLiveRegions);

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
else start();
