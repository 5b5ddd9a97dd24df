"""Como's bond theory, printed beside the code's checks. It decides no verdict."""
