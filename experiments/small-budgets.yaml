# What 60 evaluations find, as with a slow simulator. docs/few-evaluations.md has the results, beside Optuna's.
runs: 11
evaluations: 60
indicators: [hv]
algorithms:
  - ehvi
  - {name: sms-mix, population: 15}
  - {name: nsga2, population: 16}
problems:
  - {name: zdt1, variables: 8, reference: [1.1, 1.1]}
  - {name: zdt3, variables: 6, reference: [1.1, 1.1]}
  - {name: dtlz2, objectives: 3, variables: 6, reference: [1.1, 1.1, 1.1]}
  - {name: dtlz7, objectives: 3, variables: 6, reference: [1, 1, 6.5]}
  - {name: wfg7, objectives: 2, variables: 8, position: 4, reference: [2.2, 4.4]}
  - {name: kursawe, reference: [-14, 1]}
  - {name: tnk, reference: [1.2, 1.2]}
  - {name: osy, reference: [-18, 84]}
  - {name: welded-beam, reference: [40, 0.018]}
  - {name: car-side, reference: [45, 4.1, 12.7]}
