"""The page's own texts, by the names that its elements and the worker use. The build writes them into it."""

from p6060.messages.translation import N_

PAGE_TEXTS = {
    "loading": N_("Loading the Olivetti P6060…"),
    "starting": N_("Switching on…"),
    "booting": N_("Olivetti's system is starting. This takes some seconds."),
    "old-browser": N_("This browser is too old for the P6060. Try a recent Chrome, Edge, Firefox or Safari."),
    "no-server": N_("This page must come from a web server. In its folder, run: python -m http.server"),
    "no-download": N_("The P6060 could not be downloaded. Check the connection, and try again."),
    "crash": N_("The simulator has stopped at a fault of its own. What was stored is still there."),
    "retry": N_("Try again"),
    "storage-refused": N_("This browser will not store the disks. Download them to keep what you save."),
    "storage-full": N_("The browser's storage is full. Download the disks to keep what you save."),
    "other-tab": N_(
        "Another tab has your disks, so this one works on copies. Download them to keep what you save."
    ),
    "newer-store": N_(
        "Your disks were stored by a newer version, and are left alone. Download these to keep what you save."
    ),
    "dismiss": N_("Go on"),
    "keys": N_("The P6060's keyboard. Shift+Tab leaves it."),
    "own-keyboard": N_("Own keyboard"),
    "paste": N_("Paste"),
    "show-text": N_("Show as text"),
    "back": N_("Back to the machine"),
    "open": N_("Open a file"),
    "download-program": N_("Download the program"),
    "download-disks": N_("Download the disks"),
    "make-link": N_("Copy a link"),
    "link": N_("A link that runs this program"),
    "display": N_("The display"),
    "paper": N_("The paper"),
    "private": N_("Nothing that you type or drop in leaves this browser."),
    "licences": N_("Licences"),
}
