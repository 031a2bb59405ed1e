# MoeaKit's algorithms beside pymoo's. Run write_fronts.py first.
name: pymoo-three-objectives
runs: 10
evaluations: 10000
population: 100
algorithms:
  - sms-mix
  - nsga2
  - {name: pymoo-nsga2, fronts: "fronts/nsga2/{problem}/{seed}.txt"}
  - nsga3
  - {name: pymoo-nsga3, population: 91, fronts: "fronts/nsga3/{problem}/{seed}.txt"}
problems: [dtlz2, {name: wfg4, label: wfg4-3d}]
