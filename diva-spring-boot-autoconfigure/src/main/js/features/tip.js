// tip: closes on Escape.

import { on } from "../core/dom.js";

on("keydown", (event, target) => {
  const tip = event.key === "Escape" && target.closest("[data-diva-tip][open]");
  if (!tip) return;
  // Otherwise a dialog around the form would close too.
  event.preventDefault();
  tip.open = false;
});
