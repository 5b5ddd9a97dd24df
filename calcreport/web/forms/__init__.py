"""The project file in the words of the forms: each key's label, unit and choices."""
