"""The projects on the disk, and the drafts that the page makes of them."""
