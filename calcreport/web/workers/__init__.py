"""The worker processes, and the work that they do."""
