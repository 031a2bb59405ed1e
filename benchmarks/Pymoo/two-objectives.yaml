# MoeaKit's algorithms beside pymoo's. Run write_fronts.py first.
name: pymoo-two-objectives
runs: 10
evaluations: 10000
population: 100
algorithms:
  - sms-mix
  - nsga2
  - {name: pymoo-nsga2, fronts: "fronts/nsga2/{problem}/{seed}.txt"}
  - nsga3
  - {name: pymoo-nsga3, fronts: "fronts/nsga3/{problem}/{seed}.txt"}
  - sms-emoa
  - {name: pymoo-sms-emoa, fronts: "fronts/sms-emoa/{problem}/{seed}.txt"}
problems: [zdt1, zdt3, zdt6, {name: wfg4, objectives: 2}]
