"""The parts of analyse.py. The building, its site and its loads are made up. Units are kN and m."""
