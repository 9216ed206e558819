/*
 * Makes Diva's forms smooth; they work without it. It listens on the document, so it needs no call for a form that is
 * inserted later, and every text that it shows or announces comes from the markup.
 */
(() => {
  const page = document.documentElement;
  if (page.hasAttribute("data-diva-script")) return;
  page.setAttribute("data-diva-script", "");

  const ACTION = "_diva";
  const FIELD = "[data-diva-field]";
  const CONTROL = "input, select, textarea";
  const CONCEALED = "[data-diva-show-when][hidden]";
  const SEARCH_DELAY_MS = 250;
  const ANNOUNCEMENT_MS = 7000;

  const all = (scope, selector) => [...scope.querySelectorAll(selector)];
  const byId = (scope, id) => scope.querySelector(`[id="${CSS.escape(id)}"]`);
  const formOf = (element) => element.closest("form") ?? document.body;
  const isTickable = (control) => control.type === "checkbox" || control.type === "radio";
  const hasFocus = (element) => element.contains(document.activeElement);
  const numbered = (template, index) => template.replaceAll("{n}", index + 1);

  function setAttribute(element, name, value) {
    if (value === null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }

  function create(className) {
    return Object.assign(document.createElement("div"), { className });
  }

  /** Moving or replacing an element drops the focus. */
  function keepingFocus(change) {
    const focused = document.activeElement;
    change();
    if (document.activeElement !== focused) {
      (focused.isConnected ? focused : document.getElementById(focused.id))?.focus({ preventScroll: true });
    }
  }

  // Announcements

  /** Screen readers watch only regions that exist before the news, and in a modal dialog only those inside it. */
  function announcer(form) {
    let region = form.querySelector(":scope > .diva-announcer");
    if (!region) {
      region = form.appendChild(create("diva-announcer"));
      region.setAttribute("aria-live", "polite");
    }
    return region;
  }

  function announce(near, text) {
    if (!text) return;
    const line = announcer(formOf(near)).appendChild(create(""));
    line.textContent = text;
    setTimeout(() => line.remove(), ANNOUNCEMENT_MS);
  }

  // Values

  /** What a control posts, or with `initial` what it would have posted as the server wrote it. */
  function valuesOf(control, initial) {
    if (control.matches("select")) {
      const chosen = [...control.options].filter((option) => (initial ? option.defaultSelected : option.selected));
      return chosen.map((option) => option.value);
    }
    if (isTickable(control)) return (initial ? control.defaultChecked : control.checked) ? [control.value] : [];
    return [initial ? control.defaultValue : control.value];
  }

  /** A function that finds the controls with a name in an element's form, and searches each form only once. */
  function controlFinder() {
    const forms = new Map();
    return (near, name) => {
      const form = formOf(near);
      if (!forms.has(form)) {
        const byName = new Map();
        for (const control of all(form, CONTROL)) {
          if (!byName.has(control.name)) byName.set(control.name, []);
          byName.get(control.name).push(control);
        }
        forms.set(form, byName);
      }
      return forms.get(form).get(name) ?? [];
    };
  }

  /** The texts that saving would give a field; null while it is not shown, when it keeps its stored value. */
  function textsOf(controls, initial) {
    if (controls.length === 0 || controls[0].closest(CONCEALED)) return null;
    return controls.flatMap((control) => valuesOf(control, initial)).filter((text) => text.trim() !== "");
  }

  // show_when

  function holds(condition, controls) {
    const texts = textsOf(controls);
    if (texts === null) return condition.kept;
    const [control] = controls;
    // Only the server knows whether the property can hold what was typed.
    if ("holds" in condition && control.value === control.defaultValue && !control.matches("[type=hidden]"))
      return condition.holds;
    if (texts.length === 0) return condition.values.includes("");
    if (control.type === "number" || control.type === "range") {
      return condition.values.some((value) => value !== "" && Number(value) === Number(texts[0]));
    }
    const trims = !isTickable(control) && !control.matches("select, textarea");
    return texts.some((text) => condition.values.includes(trims ? text.trim() : text));
  }

  function decideConditions(find, quietly) {
    const parts = all(document, "[data-diva-show-when]").map((element) => ({
      element,
      conditions: JSON.parse(element.dataset.divaShowWhen),
      wasHidden: element.hidden,
    }));
    // A condition may name a field further down. The server has ruled out cycles.
    for (let changed = true, rounds = 0; changed && rounds <= parts.length; rounds++) {
      changed = false;
      for (const { element, conditions } of parts) {
        const hidden = !conditions.every((condition) => holds(condition, find(element, condition.name)));
        changed ||= hidden !== element.hidden;
        element.toggleAttribute("hidden", hidden);
      }
    }
    for (const { element, wasHidden } of parts) {
      all(element, CONTROL).forEach(exemptIfConcealed);
      if (!quietly && element.hidden !== wasHidden && !element.parentElement.closest(CONCEALED)) {
        announce(element, element.hidden ? element.dataset.divaGone : element.dataset.divaShown);
      }
    }
  }

  /** An invalid value that nobody can see would block the form. Read-only, it is still posted, but not checked. */
  function exemptIfConcealed(control) {
    const concealed = control.closest(CONCEALED) !== null;
    const applies = concealed ? control.readOnly === false : control.hasAttribute("data-diva-concealed");
    if (applies && !control.matches("[type=checkbox], [type=radio], [type=hidden], [type=file], [type=range]")) {
      control.readOnly = concealed;
      control.toggleAttribute("data-diva-concealed", concealed);
    }
  }

  // Asking the server

  /** Fetches from this site only. A redirect leads to a login or another page, never to what was asked for. */
  function load(url, options) {
    const headers = { Accept: `${document.contentType}, text/html;q=0.9`, "X-Requested-With": "XMLHttpRequest" };
    return fetch(url, { ...options, headers, mode: "same-origin", redirect: "manual" });
  }

  const typeOf = (response) => (response.headers.get("Content-Type") ?? "").split(";")[0].trim().toLowerCase();

  async function textOf(response) {
    const charset = /charset="?([\w-]+)/i.exec(response.headers.get("Content-Type"))?.[1];
    return new TextDecoder(charset).decode(await response.arrayBuffer());
  }

  function parse(text, type) {
    const parser = new DOMParser();
    const xml = type === "application/xhtml+xml" ? parser.parseFromString(text, type) : null;
    // A fragment has several roots or no namespace, and reads well as HTML.
    const parsed = xml?.body && !xml.querySelector("parsererror") ? xml : parser.parseFromString(text, "text/html");
    // The passwords and files are still in this page, so nothing needs asking for again.
    for (const element of all(parsed, "script, [data-diva-again]")) element.remove();
    for (const element of all(parsed, "[autofocus]")) element.removeAttribute("autofocus");
    return parsed;
  }

  /** Posts the form as a button would, but without its files. A field may hide any property of a form, by its name. */
  function post(form, action, signal) {
    const htmx = (verb) => form.getAttribute(`hx-${verb}`) ?? form.getAttribute(`data-hx-${verb}`);
    const address = form.getAttribute("action") ?? htmx("post") ?? htmx("get");
    const url = address ? new URL(address, document.baseURI) : new URL(document.URL);
    const entries = [...new FormData(form), [ACTION, action]];
    const parameters = new URLSearchParams(entries.filter(([, value]) => !(value instanceof File)));
    if (form.getAttribute("method")?.toLowerCase() !== "post" && htmx("post") === null) {
      url.search = parameters;
      return load(url, { signal, cache: "no-store" });
    }
    if (form.getAttribute("enctype")?.toLowerCase() !== "multipart/form-data") {
      return load(url, { signal, method: "POST", body: parameters });
    }
    const body = new FormData();
    for (const [name, value] of entries) body.append(name, value instanceof File ? new File([], "") : value);
    return load(url, { signal, method: "POST", body });
  }

  /** The same field in the answer, which may hold several forms with such a name. */
  function counterpart(field, name, answer) {
    const named = (scope) => all(scope, `[data-diva-field="${CSS.escape(name)}"]`);
    const marks = [
      (other) => other.dataset.divaId,
      (other) => other.closest("form")?.getAttribute("id"),
      (other) => other.closest("form")?.getAttribute("action"),
      (other) => named(other.ownerDocument).indexOf(other),
    ];
    return marks.reduce((found, mark) => {
      const alike = found.filter((other) => mark(other) === mark(field));
      return alike.length > 0 ? alike : found;
    }, named(answer))[0];
  }

  /** The server has answered, but not with the form: most often the session has ended. */
  class Refused extends Error {}

  let pointerReleased = Promise.resolve();

  async function ask(field, verb, signal) {
    const name = field.dataset.divaField;
    const response = await post(formOf(field), `${verb} ${name}`, signal);
    const mayHoldForm = response.ok || [400, 409, 422].includes(response.status);
    const fresh = mayHoldForm && counterpart(field, name, parse(await textOf(response), typeOf(response)));
    // If the page moved between press and release, the click would miss.
    await pointerReleased;
    signal?.throwIfAborted();
    if (!fresh) throw new Refused(`No form in the answer to '${verb} ${name}' (status ${response.status})`);
    return fresh;
  }

  const sourcesOf = (field, find, initial) =>
    JSON.stringify(JSON.parse(field.dataset.divaDependsOn ?? "[]").map((name) => textsOf(find(field, name), initial)));

  /** All that an answer for the field rests on. */
  function stateOf(field) {
    const own = all(field, CONTROL).map((control) => valuesOf(control));
    return JSON.stringify([field.dataset.divaField, own, sourcesOf(field, controlFinder())]);
  }

  /** An answer to what the field holds now: one that the user has overtaken is asked for again. */
  async function askUntilCurrent(field, verb, signal, isWanted = () => true) {
    while (field.isConnected && isWanted()) {
      const sent = stateOf(field);
      const fresh = await ask(field, verb, signal);
      if (field.isConnected && stateOf(field) === sent) return fresh;
    }
    return null;
  }

  /** A function that gives a field a new signal, and aborts its last one. */
  function latestOnly() {
    const controllers = new WeakMap();
    return (field) => {
      controllers.get(field)?.abort();
      controllers.set(field, new AbortController());
      return controllers.get(field).signal;
    };
  }

  /** Says so at the field. After a refusal the buttons post the whole page, which shows what the application wants. */
  function fail(field, error) {
    if (error.name === "AbortError" || !field.isConnected) return;
    console.warn("Diva:", error);
    const form = formOf(field);
    form.setAttribute("data-diva-stalled", error instanceof Refused ? "refused" : "unreachable");
    form.querySelector(".diva-failure")?.remove();
    field.appendChild(create("diva-failure")).textContent = field.dataset.divaFailed;
    announce(field, field.dataset.divaFailed);
  }

  // Taking an answer in

  function keyOf(node) {
    if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeName;
    const own = node.name === ACTION ? node.value.split(/[: ]/)[0] : (node.getAttribute("name") ?? "");
    const value = node.matches("option, [type=checkbox], [type=radio]") ? node.value : "";
    const id = node.id || node.querySelector(":scope > input[id]")?.id;
    return JSON.stringify([node.localName, id, own, value, id || own ? "" : node.className]);
  }

  /** Makes an element like the answer's, but keeps each node that it can, and with it focus, files and passwords. */
  function morph(element, fresh) {
    if (element.matches(".diva-row-fields")) return;
    for (const name of new Set([...element.getAttributeNames(), ...fresh.getAttributeNames()])) {
      if (name !== "open") setAttribute(element, name, fresh.getAttribute(name));
    }
    morphChildren(element, fresh);
    if (element.matches("select")) {
      for (const option of element.options) option.selected = fresh.options[option.index].selected;
    } else if (isTickable(element)) {
      element.checked = fresh.checked;
    } else if (element.matches(CONTROL) && !element.matches("[type=password], [type=file]")) {
      if (element.value !== fresh.value) element.value = fresh.value;
    }
  }

  function morphChildren(element, fresh) {
    const spare = new Map();
    for (const node of element.childNodes) {
      const key = keyOf(node);
      spare.set(key, [...(spare.get(key) ?? []), node]);
    }
    const pairs = [...fresh.childNodes].map((node) => [spare.get(keyOf(node))?.shift(), node]);
    for (const node of [...spare.values()].flat()) node.remove();
    let next = element.firstChild;
    for (const [kept, node] of pairs) {
      if (kept && kept === next) next = next.nextSibling;
      else element.insertBefore(kept ?? document.importNode(node, true), next);
      if (kept?.nodeType === Node.ELEMENT_NODE) morph(kept, node);
      else if (kept) kept.nodeValue = node.nodeValue;
    }
  }

  function take(field, fresh) {
    fresh.toggleAttribute("hidden", field.hidden);
    keepingFocus(() => morph(field, fresh));
    showErrors(field, fresh);
    const form = formOf(field);
    form.removeAttribute("data-diva-stalled");
    form.querySelector(".diva-failure")?.remove();
    update();
    field.dispatchEvent(new CustomEvent("diva:updated", { bubbles: true }));
  }

  /** Shows the answer's errors for the field in place of the present ones, and gives their text. */
  function showErrors(field, fresh) {
    const id = `${field.dataset.divaId}-errors`;
    const present = byId(formOf(field), id);
    const errors = byId(fresh.closest("form") ?? fresh.ownerDocument, id);
    if (present) {
      present.replaceWith(...(errors ? [document.importNode(errors, true)] : []));
    } else if (errors) {
      // The theme decides where they stand. Piece by piece the template does, and we can only choose the control.
      const path = [];
      for (let at = errors; at !== fresh && fresh.contains(at); at = at.parentElement) {
        path.unshift([...at.parentElement.children].indexOf(at));
      }
      const position = path.pop() ?? 0;
      const parent = path.reduce((element, index) => element.children[index] ?? element, field);
      parent.insertBefore(document.importNode(errors, true), parent.children[position] ?? null);
    }
    return errors?.textContent;
  }

  // live

  const nextCheck = latestOnly();

  async function check(field) {
    const fresh = await askUntilCurrent(field, "check", nextCheck(field), () => !hasFocus(field));
    if (!fresh) return;
    announce(field, showErrors(field, fresh));
    const controls = all(fresh, CONTROL);
    const pairs = all(field, CONTROL).map((control) => [control, controls.find(({ name }) => name === control.name)]);
    for (const [element, verdict] of [[field, fresh], ...pairs].filter((pair) => pair[1])) {
      const described = verdict.getAttribute("aria-describedby")?.split(" ") ?? [];
      setAttribute(element, "aria-describedby", described.filter((id) => byId(document, id)).join(" ") || null);
      if (element === field || element.ariaInvalid !== verdict.ariaInvalid) {
        setAttribute(element, "class", verdict.getAttribute("class"));
        setAttribute(element, "aria-invalid", verdict.getAttribute("aria-invalid"));
      }
    }
  }

  function checkIfLeft(control, entered) {
    const field = control.closest("[data-diva-live]");
    if (!field || field.contains(entered)) return;
    // The focus has not arrived yet. Saving checks again, so a check that fails is worth no message.
    setTimeout(() => check(field).catch((error) => error.name === "AbortError" || console.warn("Diva:", error)));
  }

  // depends_on and the chooser

  const nextRefresh = latestOnly();
  const refreshedFor = new WeakMap();
  const statusOf = (field) => field.querySelector(".diva-status")?.textContent;

  async function refresh(field, verb, delay) {
    const signal = nextRefresh(field);
    await new Promise((resolve) => setTimeout(resolve, delay));
    if (signal.aborted) return;
    field.setAttribute("aria-busy", "true");
    try {
      const fresh = await askUntilCurrent(field, verb, signal);
      if (!fresh) return;
      take(field, fresh);
      if (!field.closest(CONCEALED)) announce(field, verb === "refresh" ? field.dataset.divaUpdated : statusOf(field));
    } catch (error) {
      fail(field, error);
    } finally {
      if (!signal.aborted) field.removeAttribute("aria-busy");
    }
  }

  function refreshDependents(find) {
    for (const field of all(document, "[data-diva-depends-on]")) {
      // A browser may have put back what the user chose on an earlier visit.
      const before = refreshedFor.get(field) ?? sourcesOf(field, find, true);
      const now = sourcesOf(field, find);
      refreshedFor.set(field, now);
      if (now !== before) refresh(field, "refresh", 0);
    }
  }

  // Buttons

  const queues = new WeakMap();

  /** Each press is sent only when the one before it has changed the page. */
  function press(button, field) {
    const form = formOf(field);
    const act = async () => {
      if (!button.isConnected) return;
      const verb = button.value.split(" ")[0];
      const list = field.querySelector(".diva-rows");
      if (list) return changeRows(field, list, button, verb);
      const fresh = await askUntilCurrent(field, verb);
      if (!fresh) return;
      const wasFocused = hasFocus(button);
      take(field, fresh);
      if (wasFocused && !button.isConnected) focusFirst(field.querySelector(".diva-pager") ?? field);
      announce(field, statusOf(field));
    };
    const report = (error) => {
      fail(field, error);
      field.querySelector(".diva-failure")?.scrollIntoView({ block: "nearest" });
    };
    queues.set(form, (queues.get(form) ?? Promise.resolve()).then(act).catch(report));
  }

  function focusFirst(scope) {
    const candidates = all(scope, `:is(${CONTROL}, button):not(:disabled, [type=hidden], [tabindex="-1"])`);
    candidates.find((candidate) => candidate.getClientRects().length > 0)?.focus();
  }

  // rows

  /** The rows stay the very elements that the user is typing into; only what surrounds them comes from the answer. */
  async function changeRows(field, list, button, action) {
    const fresh = await ask(field, action);
    const [verb, at] = action.split(":");
    const rows = [...list.children];
    const index = verb === "add" ? rows.length : Number(at);
    if (fresh.querySelector(".diva-rows").children.length !== rows.length + ({ add: 1, remove: -1 }[verb] ?? 0)) {
      throw new Refused("The server has other rows than this page");
    }
    const wasFocused = hasFocus(button) || document.activeElement === document.body;
    keepingFocus(() => {
      if (verb === "remove") rows[index].remove();
      if (verb === "up") rows[index].after(rows[index - 1]);
      if (verb === "down") rows[index].before(rows[index + 1]);
    });
    renumber(field.dataset.divaField, rows, [...list.children]);
    // Its links and its words count the rows as they were.
    if (verb !== "add") formOf(field).querySelector("[data-diva-summary]")?.remove();
    take(field, fresh);
    announce(field, numbered(list.getAttribute(`data-diva-${verb}`), index));
    if (!wasFocused) return;
    if (verb === "add" || verb === "remove") focusFirst(list.children[index] ?? list.lastElementChild ?? field);
    else if (button.isConnected) button.scrollIntoView({ block: "nearest" });
    else focusFirst(rows[index].lastElementChild);
  }

  function renumber(name, before, after) {
    const moved = after
      .map((row, to) => ({ row, from: before.indexOf(row), to }))
      .filter(({ from, to }) => from !== to);
    // In two steps, since two rows' radio buttons must never share a name.
    for (const { row, from, to } of moved) rename(row, `${name}[${from}]`, `${name}[-${to}]`);
    for (const { row, to } of moved) rename(row, `${name}[-${to}]`, `${name}[${to}]`);
  }

  /** Names, ids and links each spell a row in their own way. */
  function rename(row, from, to) {
    const spellings = [(text) => text, (text) => text.replace(/\s+/g, "_"), encodeURI];
    const renamed = new Map(spellings.map((spell) => [spell(from), spell(to)]));
    const anySpelling = [...renamed.keys()].map((text) => text.replace(/\W/g, "\\$&")).join("|");
    // Taking the rest of the name along keeps items[0] from matching again in items[0].subitems[0].
    const pattern = new RegExp(`(${anySpelling})([^\\s"]*)`, "g");
    for (const element of all(row, "*")) {
      for (const { name, value } of [...element.attributes]) {
        if (name === "value" && element.name !== ACTION) continue;
        const changed = value.replace(pattern, (_whole, start, rest) => renamed.get(start) + rest);
        setAttribute(element, name, changed);
      }
    }
  }

  // freelist

  function changeEntries(list, button) {
    const entries = all(list, ".diva-entry");
    const entry = button.closest(".diva-entry");
    const index = entry ? entries.indexOf(entry) : entries.length;
    const changed = entry ?? list.insertBefore(entries[0].cloneNode(true), button);
    changed.querySelector("input").value = "";
    if (entry && entries.length > 1) entry.remove();
    const now = all(list, ".diva-entry");
    now.forEach(({ children: [input, remove] }, position) => {
      input.setAttribute("aria-label", numbered(list.dataset.divaTitle, position));
      remove.setAttribute("aria-label", `${remove.textContent}: ${input.getAttribute("aria-label")}`);
      remove.value = remove.value.replace(/\d+/, position);
    });
    list.lastElementChild.hidden = now.length >= Number(list.dataset.divaMax);
    focusFirst(now[index] ?? now.at(-1));
    announce(list, numbered(entry ? list.dataset.divaRemove : list.dataset.divaAdd, index));
    now[0].firstElementChild.dispatchEvent(new Event("change", { bubbles: true }));
  }

  // membership and slider

  function sortMembers(membership) {
    const [available, chosen] = all(membership, "[data-diva-list]");
    const positionOf = (row) => Number(row.dataset.divaPosition);
    for (const row of all(membership, "[data-diva-position]")) {
      const list = row.querySelector("input").checked ? chosen : available;
      if (row.parentElement === list) continue;
      const next = [...list.children].find((other) => positionOf(other) > positionOf(row));
      keepingFocus(() => list.insertBefore(row, next ?? null));
      if (hasFocus(row)) list.scrollTop = row.offsetTop - list.clientHeight / 2;
      announce(row, `${list.previousElementSibling.textContent}: ${row.textContent}`);
    }
  }

  function showSliderValue(output) {
    const { value } = output.closest(".diva-slider").querySelector("input");
    if (output.value !== value) output.value = value;
  }

  // tabs, panel and scroll-pin

  const linksOf = (tabs) => all(tabs, ":scope > .diva-links a");

  function targetOf(link) {
    try {
      const id = decodeURIComponent(link.hash.slice(1));
      return byId(link.closest?.("form") ?? document, id);
    } catch {
      return null; // The fragment is not an id.
    }
  }

  function hideDeadLink(link) {
    const target = targetOf(link);
    const section = target?.matches(".diva-pane") ? target.firstElementChild : target;
    link.parentElement.toggleAttribute("hidden", Boolean(section?.closest(CONCEALED)));
  }

  function selectTab(tabs, pane) {
    for (const link of linksOf(tabs)) {
      const isSelected = targetOf(link) === pane;
      link.setAttribute("aria-selected", isSelected);
      link.tabIndex = isSelected ? 0 : -1;
      targetOf(link).hidden = !isSelected;
    }
  }

  function arrangeTabs(tabs) {
    const list = tabs.querySelector(":scope > .diva-links");
    if (!list.hasAttribute("role")) {
      list.setAttribute("role", "tablist");
      setAttribute(list, "aria-label", tabs.dataset.divaTabs || null);
      for (const link of linksOf(tabs)) {
        const pane = targetOf(link);
        link.id = `${pane.id}-tab`;
        link.setAttribute("role", "tab");
        link.setAttribute("aria-controls", pane.id);
        link.parentElement.setAttribute("role", "presentation");
        pane.setAttribute("role", "tabpanel");
        pane.setAttribute("aria-labelledby", link.id);
      }
    }
    const shown = linksOf(tabs).filter((link) => !link.parentElement.hidden);
    if (!shown.some((link) => link.getAttribute("aria-selected") === "true")) {
      const panes = shown.map(targetOf);
      selectTab(tabs, panes.find((pane) => pane.hasAttribute("data-diva-invalid")) ?? panes[0]);
    }
  }

  function moveBetweenTabs(event, tab) {
    const shown = linksOf(tab.closest(".diva-tabs")).filter((link) => !link.parentElement.hidden);
    const at = shown.indexOf(tab);
    const step = getComputedStyle(tab).direction === "rtl" ? -1 : 1;
    const to = { ArrowRight: at + step, ArrowLeft: at - step, Home: 0, End: -1, " ": at }[event.key];
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const next = shown.at(to % shown.length);
    reveal(targetOf(next));
    next.focus();
  }

  function closeOtherPanels(panel) {
    const accordion = panel.dataset.divaAccordion;
    for (const other of accordion ? all(formOf(panel), "[data-diva-accordion][open]") : []) {
      if (other.dataset.divaAccordion === accordion && !other.contains(panel)) other.open = false;
    }
  }

  /** Opens the tabs and panels around an element. */
  function reveal(element) {
    for (let at = element; at; at = at.parentElement) {
      if (at.matches(".diva-pane")) {
        selectTab(at.parentElement, at);
      } else if (at.matches(".diva-panel:not([open]), .diva-tree details")) {
        closeOtherPanels(at);
        at.open = true;
      }
    }
  }

  // async

  const requested = new WeakSet();

  /** The link inside stays unless the answer is something to show. */
  async function fill(container) {
    const url = container.dataset.divaAsync;
    const holdsItself = container.parentElement.closest(`[data-diva-async="${CSS.escape(url)}"]`);
    if (requested.has(container) || holdsItself || container.closest(`details:not([open]), ${CONCEALED}`)) return;
    requested.add(container);
    container.setAttribute("aria-busy", "true");
    try {
      const response = await load(url);
      const type = response.ok ? typeOf(response) : "";
      if (type === "text/plain") {
        container.textContent = await textOf(response);
      } else if (type === "text/html" || type === "application/xhtml+xml") {
        const answer = parse(await textOf(response), type);
        container.replaceChildren(...(answer.querySelector("main") ?? answer.body).childNodes);
      }
    } catch (error) {
      console.warn("Diva:", error);
    } finally {
      container.removeAttribute("aria-busy");
    }
  }

  // Events

  /** Brings the page into line with its values. Running it twice changes nothing. */
  function update({ quietly = false, typing = false } = {}) {
    const find = controlFinder();
    new Set(all(document, `${FIELD}, .diva-membership`).map(formOf)).forEach(announcer);
    decideConditions(find, quietly);
    all(document, ".diva-slider output").forEach(showSliderValue);
    all(document, ".diva-links a").forEach(hideDeadLink);
    all(document, ".diva-tabs").forEach(arrangeTabs);
    if (typing) return;
    refreshDependents(find);
    all(document, ".diva-membership").forEach(sortMembers);
    for (const panel of all(document, "[data-diva-closed]")) {
      panel.open = false;
      panel.removeAttribute("data-diva-closed");
    }
    all(document, "[data-diva-async]").forEach(fill);
  }

  /** Listens while the event travels down, so that nothing in the page can keep it from us. */
  function on(type, listener) {
    document.addEventListener(type, (event) => event.target instanceof Element && listener(event, event.target), true);
  }

  // Stopping the click, not the submit event, keeps the page's own submit listeners for real saves.
  on("click", (event, target) => {
    const button = target.closest(`button[name="${ACTION}"]:not(.diva-update)`);
    const field = button?.closest(FIELD);
    const entries = button?.closest(".diva-entries");
    if (!field || (!entries && formOf(field).getAttribute("data-diva-stalled") === "refused")) return;
    event.preventDefault();
    // The second click of a double click would hit the row that has moved up.
    if (event.detail > 1 && button.value.startsWith("remove:")) return;
    if (entries) changeEntries(entries, button);
    else press(button, field);
  });

  on("click", (event, target) => {
    const link = target.closest('a[href^="#"]');
    const panel = target.closest(".diva-panel > summary")?.parentElement;
    if (link) reveal(targetOf(link));
    if (link?.matches(".diva-tabs > .diva-links a")) event.preventDefault();
    if (panel && !panel.open) closeOtherPanels(panel);
  });

  on("keydown", (event, target) => {
    if (target.matches(".diva-tabs > .diva-links a")) {
      moveBetweenTabs(event, target);
    } else if (event.key === "Escape" && target.closest(".diva-tip[open]")) {
      // A dialog around the form would close as well.
      event.preventDefault();
      target.closest(".diva-tip").open = false;
    } else if (event.key === "Enter" && !event.isComposing && target.matches(".diva-search input")) {
      // The search box holds no value of the form, and who presses Enter in it does not mean to save.
      event.preventDefault();
      refresh(target.closest(FIELD), "search", 0);
    }
  });

  on("input", (_event, target) => {
    if (target.matches(".diva-search input")) refresh(target.closest(FIELD), "search", SEARCH_DELAY_MS);
    else update({ typing: true });
  });

  on("change", (_event, target) => {
    update();
    // Safari does not focus what is clicked, so such a field is never left.
    if (isTickable(target)) checkIfLeft(target, document.activeElement);
  });

  on("focusout", (event, target) => checkIfLeft(target, event.relatedTarget));
  on("toggle", (_event, target) => target.matches(".diva-panel") && update());
  on("reset", () => setTimeout(update));

  // The browser can point at the first invalid control only if it shows.
  on(
    "invalid",
    (_event, target) => target === formOf(target).querySelector(`:is(${CONTROL}):invalid`) && reveal(target),
  );

  on("pointerdown", (_event, target) => {
    // An open list swallows the release.
    if (!target.closest("a, button, label, summary, input")) return;
    pointerReleased = new Promise((resolve) => {
      const release = () => setTimeout(resolve);
      for (const type of ["pointerup", "pointercancel"]) document.addEventListener(type, release, { once: true });
      setTimeout(resolve, 1000);
    });
  });

  function start() {
    const ours = `${FIELD}, [class*="diva-"], [data-diva-async]`;
    const isOurs = (node) => node instanceof Element && (node.matches(ours) || node.querySelector(ours));
    new MutationObserver((changes) => {
      if (changes.some(({ addedNodes }) => [...addedNodes].some(isOurs))) update({ quietly: true });
    }).observe(page, { childList: true, subtree: true });
    update({ quietly: true });
    reveal(targetOf(location));
    addEventListener("hashchange", () => reveal(targetOf(location)));
    // Going back, a browser restores the controls only after the page has loaded.
    addEventListener("pageshow", () => setTimeout(update, 0, { quietly: true }));
  }

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
  else start();
})();
