"""A plain file server for the built site, and a real browser that visits it."""

import mimetypes
import os
import shutil
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

SUB_PATH = "/museum/room%201/"
PLAIN_HOST = "p6060.test"
"""Another name for the server, which Chromium does not trust as it does localhost: it has no locks there."""

PATIENCE = 120_000  # ms

_KNOWN_TYPES = (".html", ".js", ".css", ".svg")


class _Handler(SimpleHTTPRequestHandler):
    """Serves from a sub-path, and knows neither .wasm nor .mjs."""

    def translate_path(self, path):
        return super().translate_path(path[len(SUB_PATH) - 1 :] if path.startswith(SUB_PATH) else "/absent")

    def guess_type(self, path):
        return mimetypes.types_map[os.path.splitext(path)[1]] if path.endswith(_KNOWN_TYPES) else "text/plain"  # noqa: PTH122

    def send_head(self):
        self.server.asked.append(self.translate_path(self.path))
        if any(self.path.endswith(name) for name in self.server.withheld):
            return self.send_error(404)
        return super().send_head()

    def log_message(self, *_):
        pass


@contextmanager
def serving(site):
    """The server has its `address`, the files it was `asked` for, and the names that are to be `withheld`."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Handler, directory=site)) as server:
        server.address = f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        server.asked, server.withheld = [], []
        Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


@contextmanager
def chromium():
    """The one named by P6060_CHROMIUM, or on the PATH."""
    from playwright.sync_api import sync_playwright

    program = os.environ.get("P6060_CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    only_ours = f"--host-resolver-rules=MAP {PLAIN_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=[only_ours, "--disable-gpu"])
        yield browser
        browser.close()


class Visitor:
    """One tab. It notes each request and each error."""

    def __init__(self, context, address):
        self.page = context.new_page()
        self.page.set_default_timeout(PATIENCE)
        self.address = address
        self.errors, self.requests = [], []
        self.page.on(
            "console", lambda said: said.type in ("error", "warning") and self.errors.append(said.text)
        )
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        context.on("request", lambda request: self.requests.append(request.url))

    def open(self, fragment=""):
        self.page.goto(self.address + fragment)
        return self.started()

    def reload(self):
        self.page.reload()
        return self.started()

    def started(self):
        self.page.wait_for_selector("#status[hidden], #retry:not([hidden])", state="attached")
        assert self.page.is_hidden("#status"), [self.page.inner_text("#status"), *self.errors]
        return self

    def text(self, name):
        return self.page.text_content(f"#{name}")

    def sees(self, name, words):
        """Wait until that element holds the words."""
        self.page.wait_for_function(
            "([name, words]) => document.getElementById(name).textContent.includes(words)", arg=[name, words]
        )

    def type(self, *lines):
        for line in lines:
            self.page.keyboard.type(line + "\n")

    def paste(self, text):
        self.page.evaluate(
            """text => {
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", text);
                document.dispatchEvent(new ClipboardEvent("paste", {clipboardData}));
            }""",
            text,
        )

    def drop(self, **contents):
        """Files by name, with a double underscore for the dot."""
        self.page.evaluate(
            """files => {
                const dataTransfer = new DataTransfer();
                for (const [name, bytes] of files)
                    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
                document.dispatchEvent(new DragEvent("drop", {dataTransfer}));
            }""",
            [[name.replace("__", "."), list(content)] for name, content in contents.items()],
        )

    def ask_desk(self, expression):
        """The value of a Python expression about the `desk`, which must be fit for JSON."""
        return self.page.workers[-1].evaluate(
            "code => JSON.parse(python.runPython(code, {globals: python.toPy({desk: session.desk})}))",
            f"import json; json.dumps({expression})",
        )

    def place_of(self, name):
        """The middle of the topmost thing of that name on the desk, once it is there."""
        for _ in range(PATIENCE // 100):
            if places := self.ask_desk(
                f"[desk.in_points(s.area).centre for s in desk.hotspots if s.name == {name!r}]"
            ):
                return places[-1]
            self.page.wait_for_timeout(100)
        raise AssertionError(f"no {name} among {self.ask_desk('[spot.name for spot in desk.hotspots]')}")

    def click(self, *names):
        for name in names:
            self.page.mouse.click(*self.place_of(name))

    def tap(self, *names):
        for name in names:
            self.page.touchscreen.tap(*self.place_of(name))

    def choose(self, command):
        """From the desk's menu."""
        self.click("Menu", command)
