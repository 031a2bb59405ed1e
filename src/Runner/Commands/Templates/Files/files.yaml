name: $NAME
evaluations: 60         # Raise it and run again to go on from where the last run ended.
# asynchronous: true    # For a slow model: keeps every core busy, but the results then depend on timing.
problems:
  - name: $NAME
    command: [python3, solver.py, beam.in]    # Your solver. It is started once for each design, in a fresh folder.
    timeout: 60         # seconds for one evaluation
    folder:
      templates: [beam.in]    # Copied in, with each variable's value in place of its name in double braces.
      copy: []                # Any other files or folders that it needs.
      results: beam.out       # Leave this out to read what it prints.
      keep: failed            # Which folders stay: failed, front, all or none.
    variables:
      - {name: height, min: 20, max: 100, unit: mm}
      - {name: plates, type: integer, min: 1, max: 8}     # side by side, each 5 mm thick
      - {name: metal, values: [steel, aluminium]}
    objectives:         # Each is found by its name, as in "mass = 1.2".
      - {name: mass, unit: kg}
      - {name: stiffness, goal: maximize, unit: N/mm}
    constraints:        # A result that is written in some other way needs a pattern.
      - {name: stress, max: 250, unit: MPa, pattern: 'stress peaks at (\S+)'}
