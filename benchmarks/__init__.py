"""`make bench`. All load goes to loopback, and every run ends by itself."""
