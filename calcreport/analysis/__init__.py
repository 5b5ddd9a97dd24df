"""What turns loads into actions."""
