from collections.abc import Callable

Twin = Callable[[], int | None]
