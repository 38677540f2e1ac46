// The page's elements, and its own texts in the desk's language.

/** @param {string} id */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

export const picture = /** @type {HTMLCanvasElement} */ (element("picture"));
export const keys = /** @type {HTMLTextAreaElement} */ (element("keys"));
export const files = /** @type {HTMLInputElement} */ (element("files"));
export const link = /** @type {HTMLInputElement} */ (element("link"));
export const progress = /** @type {HTMLProgressElement} */ (element("progress"));

/** @param {string} language */
export function speak(language) {
  document.documentElement.lang = language in site.texts ? language : "en";
  for (const each of document.querySelectorAll("[data-text]"))
    say(each, each.getAttribute("data-text") ?? "");
}

/** @param {Element} place @param {string} name of one of the texts */
export function say(place, name) {
  place.setAttribute("data-text", name);
  place.textContent = site.texts[document.documentElement.lang][name];
}
