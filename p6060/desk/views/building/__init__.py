"""SISMA's building, drawn: its `projection`, its `figure` and `labels`, and the `view` round them."""
