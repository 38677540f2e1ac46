from pathlib import Path

import pytest

from p6060 import Machine
from tests.support.browser import PLAIN_HOST


def save(visitor, name):
    visitor.type("NEW", f'10 PRINT "{name}"', "20 END", f"SAVE U,{name}", "RUN")
    visitor.sees("paper", f"{name}\n")


def rescued_disk(visitor, button):
    with visitor.page.expect_download(lambda download: download.suggested_filename == "user.img") as download:
        visitor.page.click(button)
    download.value.save_as("rescued.img")
    return Path("rescued.img")


@pytest.mark.parametrize("host", ["127.0.0.1", PLAIN_HOST])
def test_a_second_tab_cannot_overwrite_the_first(new_tab, server, host):
    address = server.address.replace("127.0.0.1", host)
    first = new_tab(address).open()
    second = new_tab(address).open()
    second.sees("storage-text", "Another tab")
    save(second, "SECOND")
    save(first, "FIRST")
    assert first.page.is_hidden("#storage")
    second.page.close()
    first.reload().type("NEW", "OLD FIRST", "LIST")
    first.sees("paper", '0010 PRINT "FIRST"')
    first.type("OLD SECOND")
    first.sees("display", "ERROR")


def test_full_storage_is_said_and_the_disk_is_offered(new_tab, server):
    me = new_tab()
    origin = server.address[: server.address.index("/", len("http://"))]
    me.page.context.new_cdp_session(me.page).send(
        "Storage.overrideQuotaForOrigin", {"origin": origin, "quotaSize": 1}
    )
    save(me.open(), "KEPT")
    me.sees("storage-text", "full")
    with Machine(user=rescued_disk(me, "#storage [data-event]")) as machine:
        assert machine.run("RUN KEPT") == "KEPT\n"


def test_the_disks_outlive_a_fault_of_ours(new_tab):
    me = new_tab().open()
    save(me, "KEPT")
    me.ask_desk("setattr(desk, 'tick', None)")
    me.sees("status-text", "fault of its own")
    with Machine(user=rescued_disk(me, "#rescue")) as machine:
        assert machine.run("RUN KEPT") == "KEPT\n"
    assert "TypeError" in me.errors.pop()


def test_a_store_of_a_newer_version_is_left_alone(new_tab):
    me = new_tab().open("#run=SISMA")
    me.page.evaluate(
        "new Promise(done => indexedDB.open('p6060', 2).onsuccess = e => done(e.target.result.close()))"
    )
    me.page.goto("about:blank")
    save(me.open(), "WORKS")
    me.sees("storage-text", "newer version")


def test_refused_storage_is_said(new_tab):
    def refusing(route):
        refusal = "indexedDB.open = () => { throw new DOMException('', 'SecurityError'); };"
        route.fulfill(content_type="text/javascript", body=refusal + route.fetch().text())

    me = new_tab()
    me.page.context.route("**/worker/main.js", refusing)
    save(me.open(), "WORKS")
    me.sees("storage-text", "will not store")


@pytest.mark.parametrize("file", ["page/main.js", "worker/store.js", "pyodide.asm.js", "library.pack"])
def test_a_failed_download_gets_a_plain_message(new_tab, server, file):
    server.withheld.append(file)
    me = new_tab()
    me.page.goto(me.address)
    me.sees("status-text", "could not be downloaded")
    me.errors = []  # the browser logs the 404


def test_an_old_browser_gets_a_plain_message(new_tab):
    me = new_tab()
    me.page.add_init_script("delete window.OffscreenCanvas")
    me.page.goto(me.address)
    assert "too old" in me.text("status-text")


def test_the_original_system_boots_from_dropped_files(new_tab, original_folder):
    me = new_tab().open()
    me.drop(
        carom__bin=(original_folder / "rom/system/carom/carom.bin").read_bytes(),
        system__imd=(original_folder / "images/z80ne/122.IMD").read_bytes(),
    )
    me.sees("status-text", "Olivetti's system is starting")
    me.started().paste("10 PRINT 6*7\n20 END\nRUN\n")
    me.sees("paper", " 42\n")
    assert me.ask_desk("type(desk.machine.system).__name__") == "OriginalSystem"
