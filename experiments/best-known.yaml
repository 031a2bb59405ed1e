# How near SMS-Mix comes to the best known set of its population's size. These seeds played no part in its design.
seed: 2001
runs: 11
evaluations: 20000
algorithms: [sms-mix]
problems:
  - {name: zdt1, reference: [1.1, 1.1]}
  - {name: zdt2, reference: [1.1, 1.1]}
  - {name: zdt3, reference: [1.1, 1.1]}
  - {name: zdt4, reference: [1.1, 1.1]}
  - {name: zdt6, reference: [1.1, 1.1]}
  - {name: dtlz1, evaluations: 30000, reference: [0.7, 0.7, 0.7]}
  - {name: dtlz2, evaluations: 30000, reference: [1.1, 1.1, 1.1]}
  - {name: dtlz3, evaluations: 100000, population: 200, reference: [1.1, 1.1, 1.1]}
