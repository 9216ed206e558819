// tree: ticks a whole branch, and opens the branches around an option that a link or an error points to.

import { findAll, on } from "../core/dom.js";
import { onReveal } from "../core/reveal.js";
import { onUpdate } from "../core/update.js";

const BRANCH_BOX = "[data-diva-branch-box]";

const boxesInBranch = (branch) => findAll(branch, `input:enabled:not(${BRANCH_BOX})`);

/** It has no name, so it is not posted. It stands before the branch, since a summary must not hold a control. */
function createBranchBox(branch, option) {
  const box = Object.assign(document.createElement("input"), { type: "checkbox", autocomplete: "off" });
  box.className = `diva-branch-box ${option.className}`;
  box.setAttribute("data-diva-branch-box", "");
  box.setAttribute("aria-label", branch.dataset.divaAll);
  branch.before(box);
  return box;
}

onUpdate("widgets", "[data-diva-branch][data-diva-all]", (branches) => {
  for (const branch of branches) {
    const options = boxesInBranch(branch);
    if (options.length === 0) continue;
    const before = branch.previousElementSibling;
    const box = before?.matches(BRANCH_BOX) ? before : createBranchBox(branch, options[0]);
    box.checked = options.every((option) => option.checked);
    box.indeterminate = !box.checked && options.some((option) => option.checked);
  }
});

// On the click, so that the box's own change event finds the options changed.
on("click", (_event, target) => {
  if (!target.matches(BRANCH_BOX)) return;
  const changed = boxesInBranch(target.nextElementSibling).filter((option) => option.checked !== target.checked);
  for (const option of changed) option.checked = target.checked;
  changed[0]?.dispatchEvent(new Event("change", { bubbles: true }));
});

onReveal("[data-diva-branch]", (branch) => {
  branch.open = true;
});
