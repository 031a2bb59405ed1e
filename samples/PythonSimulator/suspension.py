"""Simulates one corner of a car as it drives over a bump."""
import math
import sys

BODY, WHEEL = 300, 40  # kg
TYRES = {"soft": 150e3, "hard": 220e3}  # N/m
STEP = 0.001  # s


def road(time):
    return 0.04 * math.sin(math.pi * time / 0.2) ** 2 if time < 0.2 else 0


def simulate(spring, damper, tyre):
    """Returns the body's peak acceleration, the tyre's least load over its load at rest, and the spring's travel."""
    body = wheel = body_speed = wheel_speed = jolt = travel = 0
    grip = 1
    for step in range(1000):
        strut = spring * (wheel - body) + damper * (wheel_speed - body_speed)
        contact = TYRES[tyre] * (road(step * STEP) - wheel)
        body_speed += STEP * strut / BODY
        wheel_speed += STEP * (contact - strut) / WHEEL
        body += STEP * body_speed
        wheel += STEP * wheel_speed
        jolt = max(jolt, abs(strut) / BODY)
        grip = min(grip, 1 + contact / (9.81 * (BODY + WHEEL)))
        travel = max(travel, abs(wheel - body))
    return jolt, grip, travel


for line in sys.stdin:
    spring, damper, tyre = line.split()
    print(*simulate(float(spring), float(damper), tyre), flush=True)
