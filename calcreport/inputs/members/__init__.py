"""From the keys of each member to a Member."""
