/*
 * Diva's script: progressive enhancement for forms that also work without it. It listens on the document, so a form
 * that is inserted later needs no setup. Every text that it shows or announces comes from the markup.
 */
(() => {
  if (document.documentElement.hasAttribute("data-diva-script")) return;
  document.documentElement.setAttribute("data-diva-script", "");

  // The build inserts the source files here.
})();
