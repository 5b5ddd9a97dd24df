"""The data, results and verdicts in a report's text, read without regard to its words."""
