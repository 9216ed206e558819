// month and week: shows the format where the browser has only a text box for them.

import { onUpdate } from "../core/update.js";

const FORMATS = { month: "YYYY-MM (2030-03)", week: "YYYY-Www (2030-W13)" };

// HTML allows no placeholder on these types, so the server cannot write one.
onUpdate("widgets", "input:is([type=month], [type=week]):not([placeholder])", (inputs) => {
  for (const input of inputs) if (input.type === "text") input.placeholder = FORMATS[input.getAttribute("type")];
});
