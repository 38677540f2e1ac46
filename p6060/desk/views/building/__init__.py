"""SISMA's building, drawn: a `projection` of its `figure` and `labels` make the `site`, in the `view`."""
