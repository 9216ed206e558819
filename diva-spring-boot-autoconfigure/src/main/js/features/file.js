// file: checks size and type before sending, takes a dropped file, and previews images.

import { announce } from "../core/announce.js";
import { createPart, findAll, on } from "../core/dom.js";

const FILE_INPUT = "input[data-diva-file]";
const PREVIEW_PIXELS = 192;
const MOST_PREVIEWS = 12;

const fileNotes = new WeakMap();
const acceptedFiles = new WeakMap();

/** The server also goes by the extension's usual type, so only a type that is plainly another is refused here. */
function isAccepted(file, accept) {
  const name = file.name.toLowerCase();
  const isVague = /^$|^application\/(x-|octet-stream)/.test(file.type);
  return accept.split(",").some((entry) => {
    const wanted = entry.trim().toLowerCase();
    const [group, subtype] = wanted.split("/");
    if (subtype === undefined) return name.endsWith(wanted.startsWith(".") ? wanted : `.${wanted}`);
    if (subtype === "*") return group === "*" || file.type === "" || file.type.startsWith(`${group}/`);
    return isVague || file.type === wanted || name.endsWith(`.${subtype}`);
  });
}

function refusalOf(input) {
  const { divaMaxSize, divaTooLarge, divaMaxTotal, divaTooMuch, divaWrongType } = input.dataset;
  const files = [...input.files];
  if (input.accept && !files.every((file) => isAccepted(file, input.accept))) return divaWrongType;
  if (files.some((file) => file.size > Number(divaMaxSize))) return divaTooLarge;
  const inForm = findAll(input.form ?? document, "input[type=file]").flatMap((other) => [...other.files]);
  return inForm.reduce((sum, file) => sum + file.size, 0) > Number(divaMaxTotal) ? divaTooMuch : undefined;
}

/** On a canvas, since `default-src 'self'` forbids an image with a blob address. */
async function addPreview(file, note) {
  const canvas = note.appendChild(document.createElement("canvas"));
  canvas.hidden = true;
  const image = await createImageBitmap(file).catch(() => null);
  if (!image) return canvas.remove();
  const scale = Math.min(1, PREVIEW_PIXELS / Math.max(image.width, image.height));
  canvas.width = Math.ceil(image.width * scale);
  canvas.height = Math.ceil(image.height * scale);
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  image.close();
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", file.name);
  canvas.hidden = false;
}

function clearFileNote(input) {
  const note = fileNotes.get(input);
  if (note?.id) {
    const others = input.getAttribute("aria-describedby")?.split(" ") ?? [];
    input.setAttribute("aria-describedby", others.filter((id) => !id.endsWith("-refused")).join(" "));
  }
  note?.remove();
}

function setFiles(input, files) {
  const chosen = new DataTransfer();
  for (const file of files) chosen.items.add(file);
  input.files = chosen.files;
}

function checkFiles(input) {
  clearFileNote(input);
  const refusal = input.files.length > 0 && refusalOf(input);
  if (!refusal) acceptedFiles.set(input, [...input.files]);
  const images = [...input.files].filter((file) => file.type.startsWith("image/")).slice(0, MOST_PREVIEWS);
  if (!refusal && images.length === 0) return;
  const note = createPart(refusal ? "refused" : "previews");
  fileNotes.set(input, note);
  input.after(note);
  if (!refusal) {
    for (const image of images) addPreview(image, note);
    return;
  }
  // Taken back, not marked invalid: Back and the rows' buttons skip validation, and would lose the page to the limit.
  setFiles(input, acceptedFiles.get(input) ?? []);
  note.id = `${input.id}-refused`;
  note.textContent = `${input.dataset.divaFile} ${refusal}`;
  input.setAttribute("aria-describedby", `${input.getAttribute("aria-describedby") ?? ""} ${note.id}`.trim());
  announce(input, refusal);
}

/** The input that takes a drop: the only control of an element around the pointer, apart from its own boxes. */
function dropTargetOf(event, target) {
  if (!event.dataTransfer?.types.includes("Files")) return null;
  for (let area = target; area && !area.matches("form, body"); area = area.parentElement) {
    const controls = area.matches("input") ? [area] : findAll(area, ":is(input, select, textarea):not([name^='_'])");
    if (controls.length > 1) return null;
    if (controls.length === 1) return controls[0].matches(`${FILE_INPUT}:enabled`) ? controls[0] : null;
  }
  return null;
}

function markDropTarget(input) {
  for (const other of findAll(document, FILE_INPUT)) other.toggleAttribute("data-diva-dropping", other === input);
}

on("change", (_event, target) => target.matches(FILE_INPUT) && checkFiles(target));
on("reset", (_event, form) => {
  for (const input of findAll(form, FILE_INPUT)) {
    acceptedFiles.delete(input);
    clearFileNote(input);
  }
});

on("dragleave", () => markDropTarget(null));

on("dragover", (event, target) => {
  const input = dropTargetOf(event, target);
  markDropTarget(input);
  if (input) event.preventDefault();
});

on("drop", (event, target) => {
  const input = dropTargetOf(event, target);
  markDropTarget(null);
  if (!input || event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  setFiles(input, [...event.dataTransfer.files].slice(0, input.multiple ? undefined : 1));
  for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
});
