name: $NAME
evaluations: 60         # Raise it and run again to go on from where the last run ended.
# asynchronous: true    # For a slow model: keeps every core busy, but the results then depend on timing.
problems:
  - name: $NAME
    command: [python3, model.py]
    timeout: 60         # seconds for one evaluation
    variables:          # model.py reads them in this order
      - {name: height, min: 20, max: 100, unit: mm}
      - {name: plates, type: integer, min: 1, max: 8}     # side by side, each 5 mm thick
      - {name: metal, values: [steel, aluminium]}
    objectives:         # It answers with these, and then the constraints.
      - mass
      - {name: stiffness, goal: maximize}
    constraints:
      - {name: stress, max: 250}
