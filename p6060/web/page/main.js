// The page: it starts the worker, passes it the events, and does what it orders.

import { beep } from "./buzzer.js";
import { element, files, keys, link, picture, progress, say, speak } from "./elements.js";
import { focusKeys, listen } from "./input.js";
import { Painter } from "./painter.js";
import { bytesOf } from "./sprites.js";

const painter = new Painter(picture);
const worker = new Worker(new URL("../worker/main.js", import.meta.url), { type: "module" });
const language = navigator.language.slice(0, 2);
let started = false;

/** @param {DeskEvent} event */
function send(...event) {
  worker.postMessage(event);
}

function screenNow() {
  const { width, height } = picture.getBoundingClientRect();
  const density = devicePixelRatio;
  return { width: Math.round(width * density), height: Math.round(height * density), density };
}

function sendScreen() {
  const { width, height, density } = screenNow();
  send("resize", width, height, density, document.fullscreenElement !== null);
}

/** A window may move to a denser screen and keep its size. */
function watchDensity() {
  sendScreen();
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchDensity, {
    once: true,
  });
}

/** @param {Frame} frame */
function show({ strokes, display, paper, language }) {
  if (strokes) {
    painter.play(strokes);
    requestAnimationFrame(() => send("painted")); // a hidden or slow page is sent no more until then
    element("status").hidden = started = true;
  }
  if (display !== undefined) element("display").textContent = display;
  if (paper) {
    for (let piece = 0; piece < paper.drop; piece++) element("paper").firstChild?.remove();
    if (paper.add) element("paper").append(paper.add);
  }
  if (language) speak(language);
}

/** @param {string} name of the text @param {string} [detail] of a failure */
function showStatus(name, detail) {
  say(element("status-text"), name);
  element("status-detail").textContent = detail ?? "";
  element("status").hidden = false;
  element("retry").hidden = detail === undefined || name === "old-browser";
  element("rescue").hidden = name !== "crash";
  progress.hidden = detail !== undefined;
}

function showText() {
  element("text").scrollIntoView();
  element("back").focus({ preventScroll: true });
}

/** @param {string} name @param {string} base64 */
function download(name, base64) {
  const href = URL.createObjectURL(new Blob([bytesOf(base64)], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Over plain http, or in a frame, there may be no clipboard. The visitor can then copy by hand.
 * @param {string} text @param {() => void} select
 */
async function copy(text, select) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    showText();
    select();
    send("clipboard_refused");
  }
}

async function paste() {
  try {
    send("paste", await navigator.clipboard.readText());
  } catch {
    send("clipboard_refused");
  }
}

/** @param {Order} order */
function obey(order) {
  switch (order[0]) {
    case "frame":
      return show(order[1]);
    case "progress":
      return progress.setAttribute("value", String(order[1]));
    case "failure":
      return showStatus(order[1], order[2]);
    case "busy":
      progress.removeAttribute("value");
      return showStatus(order[1]);
    case "storage":
      element("storage").hidden = !order[1];
      return order[1] && say(element("storage-text"), order[1]);
    case "beep":
      return beep();
    case "download":
      return download(order[1], order[2]);
    case "upload":
      return files.click();
    case "copy":
      return copy(order[1], () => getSelection()?.selectAllChildren(element("paper")));
    case "paste":
      return paste();
    case "link":
      link.value = new URL(`#${order[1]}`, location.href).href;
      element("link-row").hidden = false;
      return copy(link.value, () => link.select());
    case "fullscreen":
      return document.fullscreenElement
        ? document.exitFullscreen()
        : document.fullscreenEnabled && document.documentElement.requestFullscreen().catch(() => {});
    case "show-text":
      return showText();
  }
}

/** The machine as the build drew it, until the real one is there. */
async function showPoster() {
  const shape = innerWidth > innerHeight ? "wide" : "tall";
  const strokes = await (await fetch(new URL(`../poster-${shape}.json`, import.meta.url))).json();
  if (!started) painter.play(strokes);
}

function wireButtons() {
  const onClick = (/** @type {string} */ id, /** @type {() => void} */ action) =>
    element(id).addEventListener("click", action);
  for (const button of document.querySelectorAll("[data-event]")) {
    const [name, ...details] = (button.getAttribute("data-event") ?? "").split(" ");
    button.addEventListener("click", () => send(name, ...details));
  }
  onClick("retry", () => location.reload());
  onClick("open", () => files.click());
  onClick("paste", paste);
  onClick("show-text", showText);
  onClick("back", () => {
    scrollTo(0, 0);
    focusKeys();
  });
  onClick("dismiss", () => {
    element("storage").hidden = true;
    focusKeys();
  });
}

speak(language);
worker.onmessage = (message) => obey(message.data);
worker.onerror = (error) => showStatus(error.message ? "old-browser" : "no-download", error.message ?? "");
/** @type {Visit} */
const visit = { fragment: location.hash.slice(1), language, ...screenNow(), bytes: site.bytes };
worker.postMessage(visit);
showPoster().catch(() => {}); // the worker reports a failing network
listen(send);
wireButtons();
watchDensity();
new ResizeObserver(sendScreen).observe(picture);
document.addEventListener("fullscreenchange", sendScreen);
document.addEventListener("visibilitychange", () => document.hidden && send("hide"));
// A browser that is short of memory may blank the canvas. A change of size has it all drawn again.
picture.addEventListener("contextlost", () => send("resize", 0, 0, 1));
picture.addEventListener("contextrestored", sendScreen);
addEventListener("hashchange", () => location.reload());
// In another's page, the machine waits for a click before it takes the keys.
if (window === top) keys.focus({ preventScroll: true });
