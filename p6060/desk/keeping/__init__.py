"""What lasts from one sitting to the next: the user's own disks, and the work on the desk."""
