// Runs `archives.py` under Pyodide: node pyodide.js PACKAGES OUTPUT

import { loadPyodide } from "pyodide";

const [packages, output] = process.argv.slice(2);
const python = await loadPyodide({ env: { P6060_CACHE: "/site/cache" } });
python.mountNodeFS("/site", packages);
python.mountNodeFS("/output", output);
python.runPython("import sys; sys.path.append('/site')");
try {
  python.runPython("from p6060.web.builder import archives; archives.make('/site', '/output')");
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}
