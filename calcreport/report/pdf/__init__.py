"""How the pages are laid out and bound."""
