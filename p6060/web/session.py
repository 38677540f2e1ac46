"""One visit to the page: the worker hands it events and the time, and gets frames back."""

import json
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path

from disks.errors import ImageError
from p6060.desk.desk import Desk
from p6060.desk.host import Folders, Host
from p6060.desk.options import DeskOptions
from p6060.devices.keyboard import Key
from p6060.formats.listings import parse_listing
from p6060.formats.script import literal_line
from p6060.loading import entry_lines
from p6060.machine import Machine
from p6060.messages.translation import LANGUAGES, N_, _, speaking
from p6060.web import drops, exports, links
from p6060.web.browser import Browser
from p6060.web.canvas import Ruler
from p6060.web.folder import StoredFolder
from p6060.web.frames import Frames
from p6060.web.olivetti import ROM_SUFFIXES, OlivettiFiles
from p6060.web.texts import PAGE_TEXTS

_CONSOLE_KEYS = {"BREAK": Key.BREAK, "CONTINUE": Key.CONTINUE, "STEP": Key.STEP, "CALC": Key.CALCULATOR}


class Session:
    """`messages.d.ts` gives the forms of the visit, the events, the frames and the orders.

    Fill `folder` from the store if `keeps_disks`, and `start`. Then `step`, and again within `rest` seconds.
    """

    desk: Desk

    def __init__(self, visit: str, post: Callable[[str], object], ruler: Ruler, home: str = "/p6060") -> None:
        given = json.loads(visit)
        self._link = links.read_link(given["fragment"])
        self.keeps_disks = not self._link.acts
        self.folder = StoredFolder(Path(home, "data"))
        self._browser = Browser(post, ruler)
        self._browser.resize(given["width"], given["height"], given["density"])
        self._frames = Frames(self._browser)
        self._olivetti = OlivettiFiles(self.folder.path / "olivetti")
        self._options = DeskOptions(
            own_disks=self.keeps_disks,
            speed=self._link.speed,
            language=self._link.language,
            usual_language=given["language"] if given["language"] in LANGUAGES else "en",
            view=self._link.view,
            demo=self._link.demo,
        )
        self._now = 0.0
        self._switch_wanted = False

    @property
    def rest(self) -> float:
        return self.desk.rest

    def start(self, now: float) -> None:
        self._now = now
        self._power_on(original=self._olivetti.chosen)
        with speaking(self.desk.language):
            self._follow_link()

    def step(self, events: str, now: float) -> str:
        """The frame, or nothing if all is as it was."""
        self._now = now
        self.desk.advance_clock(now)
        for name, *details in json.loads(events):
            with speaking(self.desk.language):
                self._handler(name)(*details)
            if self._switch_wanted:  # only now, since the desk cannot go while it handles a click
                self._switch_to(original=not self._options.original)
        self.desk.tick()
        frame = self._frames.next(self.desk, now)
        return json.dumps(frame, separators=(",", ":")) if frame else ""

    def _handler(self, event: str) -> Callable[..., object]:
        desk, browser = self.desk, self._browser
        handlers: dict[str, Callable[..., object]] = {
            "key_down": desk.key_down,
            "key_up": desk.key_up,
            "text": desk.text,
            "paste": desk.paste,
            "point": desk.point,
            "press": desk.press,
            "release": desk.release,
            "cancel": self._cancel_press,
            "scroll": desk.scroll,
            "console": lambda name: desk.sitting.keys.press(_CONSOLE_KEYS[name]),
            "drop": self._drop,
            "resize": browser.resize,
            "painted": self._frames.painted,
            "hide": desk.keep_now,
            "make_link": lambda: exports.make_link(desk, browser),
            "download_program": lambda: exports.download_program(desk, browser),
            "download_disks": lambda: exports.download_disks(desk),
            "clipboard_refused": self._explain_clipboard,
        }
        return handlers[event]

    def _power_on(self, original: bool) -> None:
        """The built-in system stands in if the original does not start."""
        system = self._olivetti.system_disk if original else None
        self._options = replace(self._options, original=original, system=system)
        self._olivetti.choose(original)
        if not original:
            self.desk = Desk(partial(Machine, intrinsics=False), self._options, self._host(), self._now)
            return
        self._browser.order("busy", "booting")
        try:
            self.desk = Desk(self._olivetti.power_on, self._options, self._host(), self._now)
        except (ValueError, ImageError) as error:
            self._power_on(original=False)
            self.desk.warn(str(error))

    def _switch_to(self, original: bool) -> None:
        self._switch_wanted = False
        self.desk.close()
        self._options = replace(self._options, language=self.desk.language, demo=False)
        self._power_on(original)

    def _host(self) -> Host:
        browser = self._browser
        other_system = N_("Built-in system") if self._options.original else N_("Olivetti's system")
        commands = (
            (PAGE_TEXTS["open"], browser.upload),
            (PAGE_TEXTS["download-program"], lambda: exports.download_program(self.desk, browser)),
            (PAGE_TEXTS["make-link"], lambda: exports.make_link(self.desk, browser)),
            (PAGE_TEXTS["show-text"], partial(browser.order, "show-text")),
            (other_system, self._ask_for_other_system),
        )
        folders = Folders(self.folder.path, self.folder.path)
        beep = partial(browser.order, "beep")
        return Host(browser, browser, beep, folders, transfers=browser, control_key=None, commands=commands)

    def _follow_link(self) -> None:
        link, desk = self._link, self.desk
        if link.not_understood:
            names = ", ".join(name[:20] for name in link.not_understood[:5])
            desk.warn(_("This part of the link was not understood: {names}").format(names=names))
        if link.acts:
            desk.tell(_("This link has disks of its own, which are not kept."))
        try:
            if link.run is not None:
                desk.type([literal_line(f"RUN {links.shipped_name(link.run)}")])
            elif link.listing is not None:
                links.require_short(link.listing)
                source = _("The link")
                lines = entry_lines(parse_listing(link.listing, source), desk.machine.devices, source)
                desk.type(chain(lines, [literal_line("RUN")]))
        except ValueError as error:
            desk.warn(str(error))

    def _ask_for_other_system(self) -> None:
        if not self._options.original and (missing := self._olivetti.missing):
            self.desk.warn(missing)
        else:
            self._switch_wanted = True

    def _drop(self, *files: tuple[str, str | None]) -> None:
        """A ROM or a system disk starts the original system, once both are there. It gets the rest."""
        others: list[Path] = []
        system_disks: list[Path] = []
        has_brought_rom = False
        for name, content in files:
            try:
                file = drops.receive(name, content)
                if drops.is_readable_image(file):
                    image = drops.keep_image(file, self.folder.path)
                    (system_disks if self._olivetti.take_system_disk(image) else others).append(image)
                elif file.suffix.lower() in ROM_SUFFIXES:
                    self._olivetti.take_rom(file)
                    has_brought_rom = True
                else:
                    others.append(file)
            except (ValueError, OSError) as error:
                self.desk.warn(str(error))
        if has_brought_rom or system_disks:
            if missing := self._olivetti.missing:
                self.desk.tell(missing)
                others += system_disks  # the built-in system can read their libraries
            else:
                self._switch_to(original=True)
        for file in others:
            self.desk.drop(file)

    def _cancel_press(self) -> None:
        self.desk.point(None)
        self.desk.release()

    def _explain_clipboard(self) -> None:
        self.desk.warn(_("The browser keeps its clipboard from this page. Use its own Copy and Paste."))
