// async, and a panel's href: loads content from a URL once its container is visible.

import { HIDDEN_BY_CONDITION } from "../core/dom.js";
import { mediaTypeOf, readDocument, readText, request } from "../core/http.js";
import { onUpdate } from "../core/update.js";

const requestedContainers = new WeakSet();

/** The container keeps its link unless the response is text or markup. */
async function loadContent(container) {
  const url = container.dataset.divaAsync;
  const isRecursive = container.parentElement.closest(`[data-diva-async="${CSS.escape(url)}"]`);
  const isHidden = container.closest(`details:not([open]), ${HIDDEN_BY_CONDITION}`);
  if (requestedContainers.has(container) || isRecursive || isHidden) return;
  requestedContainers.add(container);
  container.setAttribute("aria-busy", "true");
  try {
    const response = await request(url);
    const type = response.ok ? mediaTypeOf(response) : "";
    if (type === "text/plain") {
      container.textContent = await readText(response);
    } else if (type === "text/html" || type === "application/xhtml+xml") {
      const loaded = await readDocument(response);
      container.replaceChildren(...(loaded.querySelector("main") ?? loaded.body).childNodes);
    }
  } catch (error) {
    console.warn("Diva:", error);
  } finally {
    container.removeAttribute("aria-busy");
  }
}

onUpdate("settled", "[data-diva-async]", (containers) => containers.forEach(loadContent));
