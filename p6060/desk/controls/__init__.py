"""What the operator can do, by key or by pointer. Nothing here draws."""
