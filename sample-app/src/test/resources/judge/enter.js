// Enters texts into a form, and tells what the browser makes of them.
const form = document.body.appendChild(document.createElement("form"));
const TYPED = ["text", "search", "tel", "url", "email", "password", "textarea"];

// Tells whether the control took the whole text.
function enter(controls, text) {
  const control = controls[0];
  const chosen = text.split(",");
  if (control.type === "checkbox" || control.type === "radio") {
    controls.forEach((box) => (box.checked = chosen.includes(box.value)));
  } else if (control.options) {
    [...control.options].forEach((option) => (option.selected = chosen.includes(option.value)));
  } else if (control.type === "file") {
    const transfer = new DataTransfer();
    chosen.filter(Boolean).forEach((name) => transfer.items.add(new File(["content"], name)));
    control.files = transfer.files;
  } else if (TYPED.includes(control.type)) {
    // Only typed text is cut at maxlength, and has its domain converted.
    control.focus();
    control.select();
    document.execCommand(text ? "insertText" : "delete", false, text);
    return control.maxLength < 0 || text.length <= control.maxLength || control.value.length >= text.length;
  } else {
    control.value = text;
    return control.type === "range" ? Number(text) === Number(control.value) : !text || control.value !== "";
  }
  return true;
}

function open(markup) {
  form.innerHTML = markup;
  return [...form.querySelectorAll("[name]:not([type=hidden])")];
}

function read(whole) {
  const posted = [...new FormData(form)].map(([name, value]) =>
    value instanceof File ? [name, value.name, "file"] : [name, value.replace(/\r?\n/g, "\r\n")],
  );
  return { whole, valid: form.checkValidity(), posted };
}

// Each text goes into a fresh copy of the markup. Null leaves it alone.
function ask(markup, texts) {
  return texts.map((text) => {
    const controls = open(markup);
    return read(text === null || enter(controls, text));
  });
}

window.judge = { open, read, ask };
