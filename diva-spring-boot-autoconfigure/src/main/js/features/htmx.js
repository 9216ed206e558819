// htmx 2 and 4: follows the saves and swaps that they make. The two name their events differently.

import { isDivaForm, on } from "../core/dom.js";
import { beginSave } from "../core/saving.js";
import { confirmLeaving, markSaved } from "../core/unsaved.js";
import { update } from "../core/update.js";

/** The form that a request saves. Null for any other request, such as one that typing triggers. */
function formSavedBy(source, trigger, method) {
  const form = source.matches("form") ? source : source.form;
  const isPress = trigger?.type === "submit" || (trigger?.type === "click" && source.matches("button, [type=submit]"));
  return form && isPress && /^(post|put|patch)$/i.test(method) && isDivaForm(form) ? form : null;
}

const pressedButtonOf = (source, trigger) => (source.matches("form") ? trigger.submitter : source);

// htmx 2

on("htmx:beforeRequest", (event, source) => {
  if (event.detail.boosted && source.matches("a")) confirmLeaving(event, event.detail.target);
});

on("htmx:beforeSend", ({ detail: { xhr, requestConfig } }, source) => {
  const form = formSavedBy(source, requestConfig.triggeringEvent, requestConfig.verb);
  if (!form) return;
  xhr.addEventListener("loadend", beginSave(form, pressedButtonOf(source, requestConfig.triggeringEvent)));
  // Unlike "load", this comes before the swap.
  xhr.addEventListener(
    "readystatechange",
    () => xhr.readyState === xhr.DONE && xhr.status >= 200 && xhr.status < 300 && markSaved(form),
  );
});

// htmx 4

const htmxSaves = new WeakMap();

on("htmx:before:request", (event, source) => {
  const { ctx } = event.detail;
  if (ctx.request.headers["HX-Boosted"] && source.matches("a")) confirmLeaving(event, ctx.target);
  const form = formSavedBy(source, ctx.sourceEvent, ctx.request.method);
  if (form) htmxSaves.set(ctx, { form, end: beginSave(form, pressedButtonOf(source, ctx.sourceEvent)) });
});

on("htmx:after:request", ({ detail: { ctx } }) => {
  if (htmxSaves.has(ctx) && ctx.response.raw.ok) markSaved(htmxSaves.get(ctx).form);
});

// These are fired at the document if their element has been swapped out.
document.addEventListener("htmx:finally:request", ({ detail }) => htmxSaves.get(detail.ctx)?.end());
for (const type of ["htmx:afterSettle", "htmx:after:settle"]) {
  document.addEventListener(type, () => update({ quietly: true }));
}

// A new row may have hx-* attributes of its own.
on("diva:updated", (_event, field) => window.htmx?.process(field));
