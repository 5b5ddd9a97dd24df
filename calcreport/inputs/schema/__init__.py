"""The keys of a project file, and what is said of those that are wrong."""
