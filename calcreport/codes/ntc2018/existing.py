"""Existing buildings: NTC 2018 chapter 8 and Circolare chapter C8."""

CONFIDENCE_FACTORS = {"LC1": 1.35, "LC2": 1.2, "LC3": 1.0}
# The behaviour factor of the forces on brittle mechanisms.
BRITTLE_Q = 1.5

CONFIDENCE = "Circolare §C8.5.4"
STRENGTHS = "NTC 2018 §8.7.2; Circolare §C8.7.2.2"
SHEAR_AND_JOINTS = "Circolare §C8.7.2.3.5"
ROTATION = "Circolare §C8.7.2.3.2 e §C8.7.2.3.4"
INDICES = "NTC 2018 §8.3"
NEW_WORK_RULES = "NTC 2018 §8.2"
