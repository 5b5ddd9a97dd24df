"""The rules for new frames under an earthquake: NTC 2018 §7.4."""
