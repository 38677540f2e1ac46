import os
from pathlib import Path

import pytest

from tests.support.browser import Visitor, chromium, serving

SITE = os.environ.get("P6060_SITE") and Path(os.environ["P6060_SITE"]).resolve()


@pytest.fixture(scope="package")
def server():
    if not SITE:
        pytest.skip("needs the built site and Chromium: make web-test")
    with serving(SITE) as server:
        yield server


@pytest.fixture(scope="package")
def browser(server):
    with chromium() as browser:
        yield browser


@pytest.fixture
def new_tab(browser, server):
    """Gives tabs of one new profile. In the end none may have asked another host, or logged an error."""
    contexts, tabs = [], []

    def new_tab(address=server.address, **device):
        if not contexts:
            contexts.append(browser.new_context(**{"viewport": {"width": 1280, "height": 800}} | device))
        tabs.append(Visitor(contexts[0], address))
        return tabs[-1]

    yield new_tab
    server.withheld.clear()
    contexts[0].close()
    for tab in tabs:
        assert [url for url in tab.requests if not url.startswith((tab.address, "blob:"))] == []
        assert tab.errors == []
