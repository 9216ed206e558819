// Opens the customer list's dialog when htmx has put a form into it, and closes it when the form has gone.

const editor = document.getElementById("editor");
let openerId;

editor.addEventListener("htmx:afterSettle", ({ detail }) => {
  if (editor.open || !editor.querySelector("form")) return;
  openerId = detail.requestConfig.elt.id;
  editor.showModal();
});

document.addEventListener("htmx:beforeSwap", (event) => {
  const { xhr, pathInfo } = event.detail;
  const answered = new URL(xhr.responseURL).pathname;
  if (answered === location.pathname) {
    editor.close();
  } else if (answered !== pathInfo.requestPath) {
    // A redirect to some other page, such as the login.
    event.preventDefault();
    location.assign(xhr.responseURL);
  }
});

editor.addEventListener("click", (event) => {
  if (!event.target.closest("#cancel")) return;
  event.preventDefault();
  editor.close();
});

// Saving replaces the list, and with it the link that the browser would return to.
editor.addEventListener("close", () => document.getElementById(openerId)?.focus());
