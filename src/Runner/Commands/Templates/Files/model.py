"""A steel or aluminium beam, fixed at one end and loaded at the other. Replace it with your own problem.

experiment.yaml declares the variables, objectives and constraints. Keep the two files in step.
Try it alone:  echo 60 2 steel | python3 model.py  (on Windows, python)
"""
import os
import sys

# The replies keep standard output to themselves. All else that is printed from here on, even by a library or another
# program, goes to standard error, and so to moeakit.log. Put your own imports below.
replies = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)
sys.stdout = sys.stderr

LENGTH = 1000  # mm
LOAD = 1000  # N
METALS = {"steel": (7.85e-6, 210e3), "aluminium": (2.70e-6, 70e3)}  # kg/mm^3, MPa


def evaluate(height, plates, metal):
    """Returns the objectives and then the constraints, as plain values. MoeaKit applies the signs and the limits."""
    density, modulus = METALS[metal]
    width = 5 * plates
    inertia = width * height**3 / 12

    mass = density * width * height * LENGTH  # kg
    stiffness = 3 * modulus * inertia / LENGTH**3  # N/mm
    stress = LOAD * LENGTH * height / 2 / inertia  # MPa
    return mass, stiffness, stress


# Each line is one design. A crash or a nan fails only that design.
for line in sys.stdin:
    height, plates, metal = line.split()
    print(*evaluate(float(height), int(plates), metal), file=replies, flush=True)  # Unflushed, it would never arrive.
