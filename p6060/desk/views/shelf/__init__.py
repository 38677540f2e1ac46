"""The shelf of programs: its `tiles`, their `thumbnails`, the visitor's `own` programs, and the `view`."""
