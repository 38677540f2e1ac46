// The worker: it runs `session.py` in turns, and between them takes events and stores the files.

import { setLettering } from "../lettering.js";
import { StartError, startPython } from "./python.js";
import { Store } from "./store.js";

const MEASURED_AT = 100; // pixels
const LARGEST_FILE = 4 * 2 ** 20; // a little more is passed on, so that Python can say that it is too large

/** @type {DeskEvent[]} */
const events = [];
const store = new Store();
let wake = () => {};
const nextTask = new MessageChannel();
nextTask.port1.onmessage = () => wake();

/** @param {Order} order */
function order(...order) {
  postMessage(order);
}

/**
 * Until an event comes, or at most so long. A timer of no length would be stretched to 4 ms.
 * @param {number} seconds
 */
async function nap(seconds) {
  const timer = seconds > 0 && !events.length ? setTimeout(() => wake(), 1000 * seconds) : undefined;
  if (timer === undefined) nextTask.port2.postMessage(null);
  await new Promise((resolve) => {
    wake = () => resolve(null);
  });
  clearTimeout(timer);
}

/** @returns {(text: string) => number} its width at size 1 */
function ruler() {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) throw new StartError("old-browser", "OffscreenCanvas");
  setLettering(context, MEASURED_AT);
  return (text) => context.measureText(text).width / MEASURED_AT;
}

/** @param {Blob} blob */
function base64Of(blob) {
  return new FileReaderSync().readAsDataURL(blob).split(",")[1] ?? "";
}

/**
 * A file as its name and its bytes in base64, or null if it cannot be read, as a folder cannot.
 * @param {File} file
 */
function contents(file) {
  try {
    return [file.name, base64Of(file.slice(0, LARGEST_FILE + 1))];
  } catch {
    return [file.name, null];
  }
}

function takeEvents() {
  const plain = (/** @type {unknown} */ _, /** @type {unknown} */ value) =>
    value instanceof File ? contents(value) : value;
  return JSON.stringify(events.splice(0), plain);
}

/** @param {Visit} visit */
async function run(visit) {
  const python = await startPython(visit.bytes, (share) => order("progress", share));
  order("busy", "starting");
  const { Session } = python.pyimport("p6060.web.session");
  const session = Session(
    JSON.stringify(visit),
    (/** @type {string} */ text) => postMessage(JSON.parse(text)),
    ruler(),
  );
  Object.assign(globalThis, { python, session }); // for the browser's console, and for the tests

  if (session.keeps_disks) {
    await store.open();
    for (const [path, bytes] of store.latest) session.folder.restore(path, python.toPy(bytes));
  }
  session.start(performance.now() / 1000);
  /** @type {StorageTrouble | null} */
  let shown = null;
  for (;;) {
    const frame = session.step(takeEvents(), performance.now() / 1000);
    // What the visitor sees has been stored: a reload straight after SAVE loses nothing.
    const changes = session.folder.changes();
    await store.save(new Map(changes.toJs({ create_pyproxies: false })));
    changes.destroy();
    if (store.trouble !== shown) order("storage", store.trouble);
    shown = store.trouble;
    if (frame) order("frame", JSON.parse(frame));
    await nap(session.rest);
  }
}

/**
 * The disks can be had without Python, so that no fault of its own can lock the visitor out of them.
 * @param {MessageEvent<DeskEvent>} message
 */
function serveAfterCrash({ data: [name] }) {
  for (const [path, bytes] of name === "download_disks" ? store.latest : []) {
    if (bytes && /\.(img|imd|dsk|raw|hfe)$/i.test(path)) {
      order("download", path.replaceAll("/", "-"), base64Of(new Blob([bytes.slice()])));
    }
  }
}

/** @param {MessageEvent<Visit>} first */
globalThis.onmessage = ({ data: visit }) => {
  globalThis.onmessage = ({ data }) => {
    events.push(data);
    wake();
  };
  run(visit).catch((error) => {
    if (error instanceof StartError) return order("failure", error.failure, error.message);
    console.error(error);
    globalThis.onmessage = serveAfterCrash;
    order("failure", "crash", String(error).trim().split("\n").at(-1) ?? "");
  });
};
