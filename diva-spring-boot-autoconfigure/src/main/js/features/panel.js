// panel: keeps one panel of an accordion open.

import { findAll, formOf, on } from "../core/dom.js";
import { onReveal } from "../core/reveal.js";
import { onUpdate, update } from "../core/update.js";

const PANEL = "[data-diva-panel]";

function closeOtherPanels(panel) {
  const accordion = panel.dataset.divaAccordion;
  for (const other of accordion ? findAll(formOf(panel), "[data-diva-accordion][open]") : []) {
    if (other.dataset.divaAccordion === accordion && !other.contains(panel)) other.open = false;
  }
}

// The server renders a panel with a required control open, because only the script can open it for the browser's error.
onUpdate("visibility", "[data-diva-closed]", (panels, { typing }) => {
  if (typing) return;
  for (const panel of panels) {
    panel.open = false;
    panel.removeAttribute("data-diva-closed");
  }
});

onReveal(`${PANEL}:not([open])`, (panel) => {
  closeOtherPanels(panel);
  panel.open = true;
});

on("click", (_event, target) => {
  const panel = target.closest("[data-diva-panel-title]")?.closest(PANEL);
  if (panel && !panel.open) closeOtherPanels(panel);
});

// An opened panel may have content to load.
on("toggle", (_event, target) => target.matches(PANEL) && update());
