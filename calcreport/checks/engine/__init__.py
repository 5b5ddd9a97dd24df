"""What every check is made of and goes through: its subject, its plan, its series of results and the verdict."""
