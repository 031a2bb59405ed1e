"""Stands in for your solver: it reads the input file that it is given, and writes beam.out. You will not need it."""
import sys

METALS = {"steel": (7.85e-6, 210e3), "aluminium": (2.70e-6, 70e3)}  # kg/mm^3, MPa

with open(sys.argv[1], encoding="utf-8") as file:
    deck = dict(line.split() for line in file if line.strip() and not line.startswith("#"))

density, modulus = METALS[deck["metal"]]
height, length, load = float(deck["height"]), float(deck["length"]), float(deck["load"])
width = 5 * int(deck["plates"])
inertia = width * height**3 / 12

with open("beam.out", "w", encoding="utf-8") as report:
    print(f"mass = {density * width * height * length} kg", file=report)
    print(f"stiffness = {3 * modulus * inertia / length**3} N/mm", file=report)
    print(f"The bending stress peaks at {load * length * height / 2 / inertia} MPa.", file=report)
