from tests.support.disks.fixtures import disk, image  # noqa: F401
