// membership: moves an option to the other list when it is checked or unchecked, and filters both lists.

import { announce, createLiveRegions } from "../core/announce.js";
import { findAll, hasFocus, keepFocus, on } from "../core/dom.js";
import { onUpdate } from "../core/update.js";

const MEMBERSHIP = "[data-diva-membership]";
const MEMBER = "[data-diva-position]";
const MEMBER_FILTER = "[data-diva-filter]";
const FILTER_ANNOUNCEMENT_DELAY_MS = 500;

let filterAnnouncement;

function sortMembers(membership) {
  const available = membership.querySelector('[data-diva-list="available"]');
  const chosen = membership.querySelector('[data-diva-list="chosen"]');
  const positionOf = (member) => Number(member.dataset.divaPosition);
  for (const member of findAll(membership, MEMBER)) {
    const list = member.querySelector("input").checked ? chosen : available;
    if (list.contains(member)) continue;
    const next = findAll(list, MEMBER).find((other) => positionOf(other) > positionOf(member));
    keepFocus(() => (next ? next.before(member) : list.append(member)));
    if (hasFocus(member)) list.scrollTop = member.offsetTop - list.clientHeight / 2;
    announce(member, `${list.dataset.divaListTitle}: ${member.textContent}`);
  }
}

/** It has no name, so it is not posted. */
function addMemberFilter(membership) {
  if (membership.querySelector(MEMBER_FILTER)) return;
  const { divaFilterLabel, divaFilterPlaceholder: placeholder, divaFilterClass = "" } = membership.dataset;
  const filter = Object.assign(document.createElement("input"), { type: "search", placeholder, autocomplete: "off" });
  filter.className = `diva-filter ${divaFilterClass}`;
  filter.setAttribute("data-diva-filter", "");
  filter.setAttribute("aria-label", divaFilterLabel);
  membership.prepend(filter);
}

const withoutAccents = (text) =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

/** Each word must occur. An option that is filtered out is still posted. */
function filterMembers(filter) {
  const membership = filter.closest(MEMBERSHIP);
  const words = withoutAccents(filter.value).split(/\s+/);
  const members = findAll(membership, MEMBER);
  for (const member of members) {
    const label = withoutAccents(member.textContent);
    member.hidden = !words.every((word) => label.includes(word));
  }
  const found = members.filter((member) => !member.hidden).length;
  const status = found === 0 ? membership.dataset.divaNothing : membership.dataset.divaFound.replace("{n}", found);
  clearTimeout(filterAnnouncement);
  filterAnnouncement = setTimeout(() => announce(membership, status), FILTER_ANNOUNCEMENT_DELAY_MS);
}

on("input", (_event, target) => target.matches(MEMBER_FILTER) && filterMembers(target));

// Resetting the form empties the filter without an input event.
on("reset", (_event, form) => {
  for (const member of findAll(form, `${MEMBER}[hidden]`)) member.hidden = false;
});

// Enter in the filter does not mean "save".
on("keydown", (event, target) => event.key === "Enter" && target.matches(MEMBER_FILTER) && event.preventDefault());

// The second click of a double click would move the option that has moved up.
on("click", (event, target) => event.detail > 1 && target.closest(MEMBER) && event.preventDefault());

onUpdate("setup", MEMBERSHIP, createLiveRegions);
onUpdate("setup", MEMBERSHIP, (memberships) => memberships.forEach(addMemberFilter));
onUpdate("settled", MEMBERSHIP, (memberships) => memberships.forEach(sortMembers));
