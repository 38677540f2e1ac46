"""What a visitor is shown: the demonstration, the tour, and the kiosk."""
