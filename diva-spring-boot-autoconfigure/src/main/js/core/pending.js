// Keeps track of the requests whose answers will change what a form posts.

const pendingChanges = new WeakMap();

/** Takes a promise of whether the change succeeded. It must not reject. */
export function trackChange(form, change) {
  const changes = pendingChanges.get(form) ?? new Set();
  pendingChanges.set(form, changes.add(change));
  change.then(() => changes.delete(change));
}

export const hasPendingChanges = (form) => pendingChanges.get(form)?.size > 0;

/** Waits for the form's changes and for those that they cause. False if one failed. */
export async function changesSucceed(form) {
  while (hasPendingChanges(form)) {
    if ((await Promise.all(pendingChanges.get(form))).includes(false)) return false;
  }
  return true;
}
