"""The checks, in a folder for each family. `registry.py` lists them, and `run.py` applies them to a project."""
