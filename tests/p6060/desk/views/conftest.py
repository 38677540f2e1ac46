import pytest

from p6060.desk.views.shelf import thumbnails


@pytest.fixture(scope="session", autouse=True)
def _thumbnails_made():
    thumbnails.prepare()


@pytest.fixture(params=["en", "it"])
def language(request):
    return request.param
