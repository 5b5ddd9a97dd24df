"""The search for bars and stirrups. The checks are its only judge, and know nothing of it."""
