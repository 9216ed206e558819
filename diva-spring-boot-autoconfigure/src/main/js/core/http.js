// Sends requests and parses responses.

import { destinationOf } from "./destination.js";
import { ACTION, findAll } from "./dom.js";

/** Fetches from this origin only. Redirects are not followed: they lead to a login or to some other page. */
export function request(url, options) {
  const headers = { Accept: `${document.contentType}, text/html;q=0.9`, "X-Requested-With": "XMLHttpRequest" };
  return fetch(url, {
    ...options,
    headers: { ...headers, ...options?.headers },
    mode: "same-origin",
    redirect: "manual",
  });
}

export const mediaTypeOf = (response) =>
  (response.headers.get("Content-Type") ?? "").split(";")[0].trim().toLowerCase();

/** Unlike `response.text()`, this respects the charset. */
export async function readText(response) {
  const charset = /charset="?([\w-]+)/i.exec(response.headers.get("Content-Type"))?.[1];
  return new TextDecoder(charset).decode(await response.arrayBuffer());
}

export async function readDocument(response) {
  const text = await readText(response);
  const type = mediaTypeOf(response);
  const parser = new DOMParser();
  const xml = type === "application/xhtml+xml" ? parser.parseFromString(text, type) : null;
  // An XHTML fragment may have several roots or no namespace, so it is parsed as HTML.
  const parsed = xml?.body && !xml.querySelector("parsererror") ? xml : parser.parseFromString(text, "text/html");
  // This page still has its passwords and files, so the notices that ask for them again are dropped.
  for (const element of findAll(parsed, "script, [data-diva-again]")) element.remove();
  for (const element of findAll(parsed, "[autofocus]")) element.removeAttribute("autofocus");
  return parsed;
}

/** Submits the form as an action button would, but without its files. `select` may change the entries that are sent. */
export function submitAction(form, action, signal, { headers, select = (entries) => entries } = {}) {
  const { url, method, headers: ownHeaders } = destinationOf(form);
  const options = { signal, method, headers: { ...ownHeaders, ...headers } };
  const entries = [...select([...new FormData(form)]), [ACTION, action]];
  const parameters = new URLSearchParams(entries.filter(([, value]) => !(value instanceof File)));
  if (method === "GET") {
    url.search = parameters;
    return request(url, { ...options, cache: "no-store" });
  }
  if (form.getAttribute("enctype")?.toLowerCase() !== "multipart/form-data") {
    return request(url, { ...options, body: parameters });
  }
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value instanceof File ? new File([], "") : value);
  return request(url, { ...options, body });
}
