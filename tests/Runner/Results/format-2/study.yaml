seed: 7
evaluations: 60
population: 10
indicators: [hv]
algorithms: [nsga2]
problems:
  - {name: zdt1, variables: 3, reference: [1.1, 11]}
  - name: bracket
    command: [python3, bracket.py]
    reference: [1300, 0]
    variables:
      - {name: width, min: 10, max: 50}
      - {name: ribs, type: integer, min: 1, max: 8}
      - {name: metal, values: [steel, aluminium]}
      - {name: coated, type: binary}
      - {name: order, length: 3}
    objectives: [mass, {name: stiffness, goal: maximize}]
    constraints: [{name: stress, max: 250}]
    known: earlier.csv
    retries: 1
