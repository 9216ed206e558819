// steps: lets the browser's Back lead into a run's first page. That page's address was made before the run had an id.

import { on } from "../core/dom.js";
import { onUpdate } from "../core/update.js";

const RUN_INPUT = "input[name=_diva_run]";
const STARTING = "diva-starting";

/** Storage can be turned off, and Back then gives a blank first page, as it does without the script. */
function withStorage(work) {
  try {
    return work(sessionStorage);
  } catch {
    return null;
  }
}

on("submit", (_event, form) => {
  if (form.querySelector(RUN_INPUT)?.value !== "") return;
  const start = { key: `diva-run-${form.elements._diva_once.value}`, form: form.elements._diva_form.value };
  history.replaceState({ ...history.state, divaStart: { ...start, step: form.elements._diva_step.value } }, "");
  withStorage((storage) => storage.setItem(STARTING, JSON.stringify(start)));
});

onUpdate("setup", `${RUN_INPUT}:not([value=""])`, (inputs) =>
  withStorage((storage) => {
    const start = inputs.length > 0 && JSON.parse(storage.getItem(STARTING));
    const input = start && inputs.find(({ form }) => form.elements._diva_form.value === start.form);
    if (!input) return;
    storage.setItem(start.key, input.value);
    storage.removeItem(STARTING);
  }),
);

addEventListener("pageshow", ({ persisted }) => {
  const start = history.state?.divaStart;
  const run = start && withStorage((storage) => storage.getItem(start.key));
  const isReturn = persisted || performance.getEntriesByType("navigation")[0]?.type === "back_forward";
  if (!run || !isReturn || !document.querySelector(`${RUN_INPUT}[value=""]`)) return;
  const address = new URL(location.href);
  address.searchParams.set("_diva_run", run);
  address.searchParams.set("_diva_step", start.step);
  history.replaceState({ ...history.state, divaStart: undefined }, "", address);
  location.reload();
});
