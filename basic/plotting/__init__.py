"""The plot statements, which draw into an image that DRAW then prints.

It may import `analysis`, `syntax`, `numbers`, `host` and `errors`.
"""

from basic.plotting.plotter import Plotter

__all__ = ["Plotter"]
