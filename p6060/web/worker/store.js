// The visitor's files in IndexedDB. Only one tab writes, and never over what it has not read.

const NAME = "p6060";
const VERSION = 1;
const PATIENCE = 500; // ms for a tab that is closing to let go, or for an open one to answer

/** @typedef {Map<string, Uint8Array | undefined>} Changes by path; a file that is gone has no bytes */

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
function answer(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Whether this is the only tab with the disks. It then stays so for as long as it lives. */
function claim() {
  return new Promise((resolve, reject) => {
    if (navigator.locks) {
      const hold = () => new Promise(() => resolve(true));
      navigator.locks
        .request(NAME, { signal: AbortSignal.timeout(PATIENCE) }, hold)
        .catch((error) => (error.name === "SecurityError" ? reject(error) : resolve(false)));
      return;
    }
    // Over plain http there are no locks, so the tabs ask each other.
    const channel = new BroadcastChannel(NAME);
    channel.onmessage = ({ data }) => {
      if (data === "taken") resolve(false);
      if (data === "taken") channel.close();
      else channel.postMessage("taken");
    };
    channel.postMessage("free?");
    setTimeout(resolve, PATIENCE, true);
  });
}

export class Store {
  /** @type {StorageTrouble | null} why the latest changes are not stored */
  trouble = null;
  /** @type {Changes} every file as it was last seen, stored or not */
  latest = new Map();
  /** @type {IDBDatabase | null} null if nothing may be written */
  #database = null;
  /** @type {Changes} */
  #unsaved = new Map();
  #revision = 0;

  /** A second tab reads the files too, to work on copies. */
  async open() {
    try {
      const alone = await claim();
      const opening = indexedDB.open(NAME, VERSION);
      opening.onupgradeneeded = () => {
        opening.result.createObjectStore("files");
        opening.result.createObjectStore("about");
      };
      const database = await answer(opening);
      database.onversionchange = () => database.close();
      const reading = database.transaction(["files", "about"]);
      const [paths, contents, revision] = await Promise.all([
        answer(reading.objectStore("files").getAllKeys()),
        answer(reading.objectStore("files").getAll()),
        answer(reading.objectStore("about").get("revision")),
      ]);
      this.#revision = revision ?? 0;
      if (alone) this.#database = database;
      else this.trouble = "other-tab";
      this.latest = new Map(paths.map((path, place) => [String(path), contents[place]]));
    } catch (error) {
      this.#fail(error);
    }
  }

  /**
   * All of them or none. What cannot be stored now is tried again with the next change.
   * @param {Changes} changes
   */
  async save(changes) {
    for (const [path, bytes] of changes) this.latest.set(path, bytes);
    if (!this.#database || !changes.size) return;
    this.#unsaved = new Map([...this.#unsaved, ...changes]);
    try {
      const writing = this.#database.transaction(["files", "about"], "readwrite");
      const [files, about] = [writing.objectStore("files"), writing.objectStore("about")];
      if (((await answer(about.get("revision"))) ?? 0) !== this.#revision) {
        this.#database = null;
        this.trouble = "other-tab";
        return;
      }
      for (const [path, bytes] of this.#unsaved) bytes ? files.put(bytes, path) : files.delete(path);
      about.put(this.#revision + 1, "revision");
      await new Promise((resolve, reject) => {
        writing.oncomplete = resolve;
        writing.onabort = () => reject(writing.error);
      });
      this.#revision++;
      this.#unsaved.clear();
      this.trouble = null;
    } catch (error) {
      this.#fail(error);
    }
  }

  /** @param {unknown} error */
  #fail(error) {
    const name = error instanceof DOMException ? error.name : "";
    if (name === "QuotaExceededError") this.trouble = "storage-full";
    else this.trouble = name === "VersionError" ? "newer-store" : "storage-refused";
  }
}
