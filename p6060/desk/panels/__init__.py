"""The parts of the picture. Each is handed only what it shows or does."""
