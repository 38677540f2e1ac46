"""The site: index.html, and one folder named after its contents, so that no cache can mix two versions."""

import gzip
import json
import shutil
import subprocess
from hashlib import sha256
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path
from string import Template
from tempfile import TemporaryDirectory

from p6060.messages.translation import LANGUAGES, translator
from p6060.web.texts import PAGE_TEXTS

WEB = Path(__file__).parents[1]
PYODIDE = WEB / "node_modules" / "pyodide"

_OUR_PACKAGES = ("p6060", "basic", "disks", "sisma_basic")
_LIBRARIES = ("filelock", "polib", "pydyf")
_NOT_SHIPPED = ("cli", "headless", "window", "web/page", "web/worker")  # of p6060
_NEVER_COPIED = shutil.ignore_patterns("__pycache__", "node_modules", ".*", "*.js", "*.ts", "tsconfig.json")
_PREFIX = "p6060-"


class BuildError(Exception):
    pass


def build(target: Path) -> None:
    """Nothing in `target` is touched but an earlier build, and that only once the new one is whole."""
    index = target / "index.html"
    earlier = [folder.parent for folder in target.glob(f"{_PREFIX}*/p6060.pack")]
    if index.exists() and not earlier:
        raise BuildError(f"{index} is not from an earlier build, and would be replaced")
    if not (PYODIDE.is_dir() and shutil.which("node")):
        raise BuildError(f"the build needs Node.js and Pyodide: run `npm ci` in {WEB}")
    with TemporaryDirectory() as scratch:
        files = Path(scratch, "files")
        _copy_scripts(files)
        _make_archives(Path(scratch, "packages"), files)
        (files / "licences.txt").write_text(_licences(), "utf-8")
        name = _PREFIX + _digest(files)
        page = _page(name, files)
        for folder in earlier:
            shutil.rmtree(folder)
        shutil.copytree(files, target / name)
    index.write_text(page, "utf-8")


def _copy_scripts(files: Path) -> None:
    for part in ("page", "worker"):
        shutil.copytree(WEB / part, files / part, ignore=shutil.ignore_patterns("*.html", "*.json"))
    shutil.copy(WEB / "lettering.js", files)
    runtime = files / "pyodide"
    runtime.mkdir()
    for name in ("pyodide", "pyodide.asm"):  # not every server knows that .mjs is JavaScript
        script = (PYODIDE / f"{name}.mjs").read_text("utf-8").partition("//# sourceMappingURL")[0]
        (runtime / f"{name}.js").write_text(script, "utf-8")
    lock = json.loads((PYODIDE / "pyodide-lock.json").read_bytes()) | {"packages": {}}
    (runtime / "lock.js").write_text(f"export default {json.dumps(lock)};\n", "utf-8")


def _make_archives(packages: Path, files: Path) -> None:
    for name in (*_OUR_PACKAGES, *_LIBRARIES):
        spec = find_spec(name)
        assert spec and spec.origin
        if spec.submodule_search_locations:
            shutil.copytree(Path(spec.origin).parent, packages / name, ignore=_NEVER_COPIED)
        else:
            shutil.copy(spec.origin, packages)
    for part in _NOT_SHIPPED:
        shutil.rmtree(packages / "p6060" / part)
    made = packages.with_name("made")
    made.mkdir()
    if subprocess.run(["node", WEB / "builder" / "pyodide.js", packages, made], check=False).returncode:
        raise BuildError("our packages do not run under Pyodide")
    for poster in made.glob("*.json"):
        shutil.copyfile(poster, files / poster.name)
    large = {"python": PYODIDE / "pyodide.asm.wasm", "library": made / "library", "p6060": made / "p6060"}
    for name, path in large.items():  # not named .gz, which a server may take as a reason to unpack it
        (files / f"{name}.pack").write_bytes(gzip.compress(path.read_bytes(), 7, mtime=0))


def _licences() -> str:
    version = json.loads((PYODIDE / "package.json").read_bytes())["version"]
    parts = [
        f"Pyodide {version} is under the Mozilla Public License 2.0, https://mozilla.org/MPL/2.0/\n"
        "Its source is at https://github.com/pyodide/pyodide\n"
        "It holds CPython, under the Python Software Foundation License, https://docs.python.org/3/license.html\n"
    ]
    for name in ("p6060", *_LIBRARIES):
        texts = (file.read_text("utf-8") for file in metadata.files(name) or () if "LICENSE" in file.name)
        parts.append("\n\n".join([f"{name} {metadata.version(name)}", *texts]))
    return f"\n{'-' * 80}\n".join(parts)


def _digest(files: Path) -> str:
    digest = sha256()
    for path in sorted(files.rglob("*.*")):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:10]


def _page(folder: str, files: Path) -> str:
    site = {
        "folder": folder,
        "bytes": sum(pack.stat().st_size for pack in files.glob("*.pack")),
        "texts": {
            language: {name: translator(language)(text) for name, text in PAGE_TEXTS.items()}
            for language in LANGUAGES
        },
    }
    template = Template((WEB / "page" / "index.html").read_text("utf-8"))
    return template.substitute(folder=folder, site=json.dumps(site))
