"""What is laid over the whole picture, one at a time. It may import what `panels` may."""
