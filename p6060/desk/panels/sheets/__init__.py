"""What is laid over the whole picture, one at a time."""
