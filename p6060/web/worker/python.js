// Downloads Python and our packages, and starts them.

const ROOT = new URL("../", import.meta.url).href;

export class StartError extends Error {
  /** @param {Failure} failure @param {unknown} cause */
  constructor(failure, cause) {
    super(String(cause));
    this.failure = failure;
  }
}

/**
 * The large files are gzipped by the build, since a plain server would send them as they are.
 * @param {string} name
 * @param {(bytes: number) => void} arrived
 */
async function download(name, arrived) {
  const response = await fetch(ROOT + name);
  if (!response.ok || !response.body) throw new Error(`${name}: ${response.status}`);
  const counter = new TransformStream({
    transform(piece, onward) {
      arrived(piece.length);
      onward.enqueue(piece);
    },
  });
  return new Response(
    response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip")),
  ).arrayBuffer();
}

/**
 * @param {number} total the bytes of the large files
 * @param {(share: number) => void} report
 */
async function downloadAll(total, report) {
  let done = 0;
  const fetched = (/** @type {string} */ name) =>
    download(name, (bytes) => {
      done += bytes;
      report(done / total);
    });
  try {
    return await Promise.all([
      fetched("python.pack"),
      fetched("library.pack"),
      fetched("p6060.pack"),
      import(`${ROOT}pyodide/pyodide.js`),
      import(`${ROOT}pyodide/pyodide.asm.js`),
      import(`${ROOT}pyodide/lock.js`),
    ]);
  } catch (error) {
    throw new StartError(error instanceof SyntaxError ? "old-browser" : "no-download", error);
  }
}

/**
 * A line of JSON gives each file's path and size, and their bytes follow. Python's zipfile is too slow here.
 * @param {import("pyodide").PyodideAPI["FS"]} files
 * @param {ArrayBuffer} archive
 */
function unpack(files, archive) {
  const bytes = new Uint8Array(archive);
  let start = bytes.indexOf(10) + 1;
  for (const [path, size] of JSON.parse(new TextDecoder().decode(bytes.subarray(0, start)))) {
    files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    files.writeFile(path, bytes.subarray(start, start + size));
    start += size;
  }
}

/**
 * @param {number} total the bytes of the large files
 * @param {(share: number) => void} report how much has been downloaded
 */
export async function startPython(total, report) {
  const [wasm, library, packages, loader, runtime, lock] = await downloadAll(total, report);
  // Pyodide would only log this, and wait for ever.
  if (!WebAssembly.validate(wasm)) throw new StartError("old-browser", "WebAssembly");

  // Pyodide fetches for itself. It gets what is here, of the type that it needs whatever the server said.
  globalThis.fetch = async (address) =>
    String(address).endsWith(".wasm")
      ? new Response(wasm, { headers: { "Content-Type": "application/wasm" } })
      : new Response(library);
  /** @type {import("pyodide").PyodideAPI} */
  const python = await loader.loadPyodide({
    indexURL: `${ROOT}pyodide/`,
    packageBaseUrl: `${ROOT}pyodide/`,
    lockFileContents: lock.default,
    createPyodideModule: runtime.default,
    env: { P6060_CACHE: "/site/cache" },
  });
  unpack(python.FS, packages);
  // The working folder gets the visitor's files, and so must not be searched for modules.
  python.runPython("import sys; sys.path = [*filter(None, sys.path), '/site']");
  return python;
}
