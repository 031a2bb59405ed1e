name: $NAME
evaluations: 60         # Raise it and run again to go on from where the last run ended.
# asynchronous: true    # For a slow model: keeps every core busy, but the results then depend on timing.
problems:
  - name: $NAME
    source: Model.cs    # Compiled when it changes. It declares the variables, objectives and constraints.
