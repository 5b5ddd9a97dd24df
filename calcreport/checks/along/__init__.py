"""What only a member with a length has: envelopes, anchorage, supports and its elevation."""
