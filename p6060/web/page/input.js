// Passes on the visitor's keys, pointer and files.

import { element, files, keys, picture } from "./elements.js";

/** @typedef {(...event: DeskEvent) => void} Send */

// Keys whose usual effect is held back. F5, F11, F12 and all with Ctrl, Alt or Cmd stay the browser's.
const TAKEN = /^(Enter|Backspace|Delete|Escape|Tab|Home|End|Pause|Arrow\w+|Page\w+|F([1-46-9]|10))$/;
const PIXELS_A_NOTCH = 100;
const NOTCHES_BY_MODE = [1 / PIXELS_A_NOTCH, 1 / 3, 10]; // to a pixel, a line and a page

export function focusKeys() {
  keys.focus({ preventScroll: true });
}

/** @param {Send} send */
export function listen(send) {
  listenToKeys(send);
  listenToPointer(send);
  listenForFiles(send);
}

/** @param {Send} send */
function listenToKeys(send) {
  /** @type {Map<string, string>} by their place, since a key's name changes with Shift */
  const down = new Map();
  const release = (/** @type {string} */ code) => {
    if (down.has(code)) send("key_up", down.get(code));
    down.delete(code);
  };
  const passText = () => {
    if (keys.value) send("text", keys.value);
    keys.value = "";
  };

  // With the focus on nothing, as after a click beside the buttons, typing goes to the machine.
  document.addEventListener("keydown", (event) => {
    const { key, code, shiftKey } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (event.target === document.body && key.length === 1 && key !== " ") keys.focus();
    if (document.activeElement !== keys || (key === "Tab" && shiftKey)) return;
    if (TAKEN.test(key)) event.preventDefault();
    else if (key.length > 1 && key !== "Shift") return;
    down.set(code, key);
    send("key_down", key, shiftKey);
  });
  keys.addEventListener("keyup", (event) => release(event.code));
  keys.addEventListener("blur", () => {
    for (const code of [...down.keys()]) release(code);
  });
  keys.addEventListener("input", (event) => {
    if (!(/** @type {InputEvent} */ (event).isComposing)) passText();
  });
  keys.addEventListener("compositionend", passText);
  document.addEventListener("paste", (event) => {
    event.preventDefault();
    send("paste", event.clipboardData?.getData("text/plain") ?? "");
  });
  element("own-keyboard").addEventListener("click", () => {
    const wanted = keys.inputMode === "none";
    keys.inputMode = wanted ? "text" : "none";
    element("own-keyboard").setAttribute("aria-pressed", String(wanted));
    keys.blur();
    focusKeys();
  });
}

/** @param {Send} send */
function listenToPointer(send) {
  const place = (/** @type {MouseEvent} */ event) => [event.offsetX, event.offsetY];
  let turned = 0;

  picture.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    picture.setPointerCapture(event.pointerId);
    focusKeys();
    send("press", place(event), event.pointerType === "touch");
  });
  picture.addEventListener("mousedown", (event) => event.preventDefault()); // which would take the focus
  picture.addEventListener("pointermove", (event) => event.isPrimary && send("point", place(event)));
  picture.addEventListener("pointerup", (event) => event.isPrimary && send("release"));
  picture.addEventListener("pointercancel", () => send("cancel"));
  picture.addEventListener("pointerleave", () => send("point", null));
  picture.addEventListener(
    "wheel",
    (event) => {
      if (event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      turned -= event.deltaY * NOTCHES_BY_MODE[event.deltaMode];
      const notches = Math.trunc(turned);
      turned -= notches;
      if (notches) send("scroll", notches);
    },
    { passive: false },
  );
}

/** @param {Send} send */
function listenForFiles(send) {
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    const dropped = event.dataTransfer;
    if (dropped?.files.length) send("drop", ...dropped.files);
    else send("paste", dropped?.getData("text/plain") ?? "");
    keys.focus();
  });
  files.addEventListener("change", () => {
    send("drop", ...(files.files ?? []));
    files.value = "";
    keys.focus();
  });
}
