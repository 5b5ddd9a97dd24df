"""The joints of a frame: typed, read from a sheet, or derived from how the members connect."""
