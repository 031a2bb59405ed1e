# A robot's arm, with five objectives and ten variables. Its report opens with the explorer.
name: arm
evaluations: 1500
population: 60
algorithms: [nsga2]
problems:
  - name: arm
    command: [python3, arm.py]
    variables:
      - {name: material, values: [steel, aluminium, titanium, carbon]}
      - {name: width, min: 20, max: 80, unit: mm}
      - {name: height, min: 30, max: 90, unit: mm}
      - {name: wall, min: 1, max: 6, step: 0.5, unit: mm}
      - {name: taper, min: 0.4, max: 1}
      - {name: ribs, type: integer, min: 0, max: 8}
      - {name: holes, min: 0, max: 40, unit: "%"}
      - {name: bolt, type: ordered, values: [6, 8, 10, 12], unit: mm}
      - {name: finish, min: 0.2, max: 20, scale: log, unit: µm}
      - {name: coating, values: [none, paint]}
    objectives:
      - {name: mass, unit: kg}
      - {name: stress, unit: MPa, max: 400}
      - {name: cost, unit: €}
      - {name: sag, unit: mm, max: 20}
      - {name: pitch, goal: maximize, unit: Hz}
    constraints: [{name: buckling, max: 1}]
    outputs: [{name: CO2, unit: kg}]
