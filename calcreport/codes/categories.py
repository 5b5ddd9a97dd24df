"""The exposure classes and the categories of variable load, which all the codes share."""

EXPOSURE_CLASSES = (
    "X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3",
    "XF1", "XF2", "XF3", "XF4", "XA1", "XA2", "XA3",
)  # fmt: skip

# ψ0, ψ1, ψ2: NTC 2018 Tab. 2.5.I, and the same in EN 1990 Table A1.1.
PSI = {
    "A": (0.7, 0.5, 0.3),
    "B": (0.7, 0.5, 0.3),
    "C": (0.7, 0.7, 0.6),
    "D": (0.7, 0.7, 0.6),
    "E": (1.0, 0.9, 0.8),
    "F": (0.7, 0.7, 0.6),
    "G": (0.7, 0.5, 0.3),
    "H": (0.0, 0.0, 0.0),
    "wind": (0.6, 0.2, 0.0),
    "snow": (0.5, 0.2, 0.0),
    "snow_above_1000m": (0.7, 0.5, 0.2),
    "temperature": (0.6, 0.5, 0.0),
}

# The categories that are not imposed loads, with their Italian names.
CLIMATIC_LOADS = {
    "wind": "vento",
    "snow": "neve",
    "snow_above_1000m": "neve oltre 1000 m",
    "temperature": "temperatura",
}
