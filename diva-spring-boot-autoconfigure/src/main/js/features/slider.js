// slider: shows the value of the range.

import { onUpdate } from "../core/update.js";

const SLIDER = "[data-diva-slider]";

onUpdate("widgets", `${SLIDER} output`, (outputs) => {
  for (const output of outputs) {
    const { value } = output.closest(SLIDER).querySelector("input");
    if (output.value !== value) output.value = value;
  }
});
