"""The rules on bars, stirrups, cover and materials."""
