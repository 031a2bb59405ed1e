"""A tapered box beam with a load at its tip. The formulas are rough: it is an example to explore, not to build."""

import math
import sys

LENGTH = 800  # mm
LOAD = 1500  # N

# Young's modulus in MPa, density in kg/mm³, and the price and CO2 of a kilogram.
MATERIALS = {
    "steel": (210_000, 7.85e-6, 3, 1.9),
    "aluminium": (70_000, 2.7e-6, 11, 8.2),
    "titanium": (114_000, 4.43e-6, 45, 35),
    "carbon": (130_000, 1.6e-6, 95, 25),
}

for line in sys.stdin:
    material, *numbers, coating = line.split()
    width, height, wall, taper, ribs, holes, bolt, finish = map(float, numbers)
    modulus, density, price, carbon = MATERIALS[material]

    area = width * height - (width - 2 * wall) * (height - 2 * wall)
    inertia = (width * height**3 - (width - 2 * wall) * (height - 2 * wall) ** 3) / 12
    volume = area * LENGTH * (1 + taper) / 2 * (1 - holes / 200) + ribs * width * height * wall
    mass = density * volume + 0.001 * bolt**2
    notch = (1 + holes / 100) * (1 + 1 / bolt) * finish**0.04
    stress = notch * LOAD * LENGTH * height / (2 * inertia)
    cost = 8 + price * mass + 1.5 * ribs + 0.1 * holes + 9 / math.sqrt(finish) + (4 if coating == "paint" else 0)
    sag = LOAD * LENGTH**3 / (3 * modulus * inertia * taper**0.7) * (1 + holes / 150)
    pitch = math.sqrt(1000 * LOAD / sag / (0.24 * mass + 1)) / (2 * math.pi)
    buckling = stress / ((1.2 + 0.2 * ribs) * modulus * (wall / width) ** 2)
    print(mass, stress, cost, sag, pitch, buckling, carbon * mass, flush=True)
