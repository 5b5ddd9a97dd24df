"""The checks of existing members and joints: NTC 2018 chapter 8."""
