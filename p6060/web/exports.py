"""What the visitor can take away, besides the paper: the program, a link that runs it, and the disks."""

from p6060.desk.desk import Desk
from p6060.formats.listings import write_lines
from p6060.messages.translation import _
from p6060.system.basic_view import BasicView
from p6060.web.browser import Browser
from p6060.web.links import LinkError, fragment_of


def make_link(desk: Desk, browser: Browser) -> None:
    if listing := _listing(desk):
        try:
            browser.order("link", fragment_of(listing))
        except LinkError as error:
            desk.warn(str(error))
        else:
            desk.tell(_("A link that runs this program is copied."))


def download_program(desk: Desk, browser: Browser) -> None:
    if listing := _listing(desk):
        browser.download("program.bas", listing.encode())


def download_disks(desk: Desk) -> None:
    changer = desk.sitting.changer
    for drive in (changer.user, changer.system):
        changer.download(drive)


def _listing(desk: Desk) -> str:
    """Nothing if there is none to be had; the visitor is then told why."""
    inside = desk.machine.system.inside()
    if not isinstance(inside, BasicView):
        desk.tell(_("Only the built-in system can hand over its program. SAVE it, and download the disk."))
        return ""
    if inside.is_text or not inside.listing:
        desk.tell(_("There is no program in memory."))
        return ""
    return write_lines(line for _number, line in inside.listing)
