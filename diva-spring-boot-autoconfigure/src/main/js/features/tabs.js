// tabs: turns a list of links and their panes into ARIA tabs.

import { findAll, findOwn, HIDDEN_BY_CONDITION, on, setAttribute } from "../core/dom.js";
import { linkTarget, onReveal, reveal } from "../core/reveal.js";
import { onUpdate } from "../core/update.js";

const TABS = "[data-diva-tabs]";
const TAB_LIST = "[data-diva-tablist]";
const TAB = `${TAB_LIST} a`;

const tabListOf = (widget) => findOwn(widget, TABS, TAB_LIST)[0];
const tabsOf = (widget) => findAll(tabListOf(widget), "a");
const tabItemOf = (tab) => tab.closest("[data-diva-link]");
const visibleTabsOf = (widget) => tabsOf(widget).filter((tab) => !tabItemOf(tab).hidden);

function selectPane(widget, pane) {
  for (const tab of tabsOf(widget)) {
    const isSelected = linkTarget(tab) === pane;
    tab.setAttribute("aria-selected", isSelected);
    tab.tabIndex = isSelected ? 0 : -1;
    linkTarget(tab).hidden = !isSelected;
  }
}

function addTabRoles(widget) {
  const list = tabListOf(widget);
  if (list.hasAttribute("role")) return;
  list.setAttribute("role", "tablist");
  setAttribute(list, "aria-label", widget.dataset.divaTabs || null);
  for (const tab of tabsOf(widget)) {
    const pane = linkTarget(tab);
    tab.id = `${pane.id}-tab`;
    tab.setAttribute("role", "tab");
    tab.setAttribute("aria-controls", pane.id);
    tabItemOf(tab).setAttribute("role", "presentation");
    pane.setAttribute("role", "tabpanel");
    pane.setAttribute("aria-labelledby", tab.id);
  }
}

/** The server marks a tab with an error. A live check or a removed row may change that. */
function markTabIfInvalid(tab) {
  const described = findAll(linkTarget(tab), '[aria-describedby$="-errors"], [aria-describedby*="-errors "]');
  const isInvalid = described.some((element) => !element.closest(HIDDEN_BY_CONDITION));
  const present = tab.querySelector("[data-diva-tab-error]");
  if (!isInvalid) present?.remove();
  if (!isInvalid || present) return;
  const mark = tab.appendChild(Object.assign(document.createElement("span"), { className: "diva-tab-error" }));
  mark.setAttribute("data-diva-tab-error", "");
  mark.setAttribute("role", "img");
  mark.setAttribute("aria-label", tab.closest(TAB_LIST).dataset.divaInvalidLabel);
}

onUpdate("widgets", TABS, (widgets) => {
  for (const widget of widgets) {
    addTabRoles(widget);
    tabsOf(widget).forEach(markTabIfInvalid);
    const tabs = visibleTabsOf(widget);
    if (tabs.some((tab) => tab.getAttribute("aria-selected") === "true")) continue;
    const panes = tabs.map(linkTarget);
    selectPane(widget, panes.find((pane) => pane.hasAttribute("data-diva-invalid")) ?? panes[0]);
  }
});

onReveal("[data-diva-pane]", (pane) => selectPane(pane.closest(TABS), pane));

// The click reveals the pane, as for any link. It must not also scroll the page or change its address.
on("click", (event, target) => target.closest(TAB) && event.preventDefault());

on("keydown", (event, target) => {
  if (!target.matches(TAB)) return;
  const tabs = visibleTabsOf(target.closest(TABS));
  const at = tabs.indexOf(target);
  const step = getComputedStyle(target).direction === "rtl" ? -1 : 1;
  const to = { ArrowRight: at + step, ArrowLeft: at - step, Home: 0, End: -1, " ": at }[event.key];
  if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const next = tabs.at(to % tabs.length);
  reveal(linkTarget(next));
  next.focus();
});
