"""Notes each design in the file "asked", and fails on three ribs. While the file "hold" exists it hangs at its 26th design."""
import os
import sys
import time

for count, line in enumerate(sys.stdin):
    with open("asked", "a") as asked:
        asked.write(line)
    if count == 25 and os.path.exists("hold"):
        time.sleep(200)
    width, ribs, metal, coated, first, _, _ = line.split()
    width, ribs, density = float(width), int(ribs), 3 if metal == "steel" else 1
    stiffness = width * (ribs + density) + int(first) if ribs != 3 else "nan"
    print(width * ribs * density + int(coated), stiffness, 600 / ribs, flush=True)
