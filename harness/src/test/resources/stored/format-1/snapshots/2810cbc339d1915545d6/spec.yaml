name: format-1
repetitions: 2
instances:
  - problem: set-cover
    elements: [a, b, c]
    sets:
      - {name: A, cost: 2, recourse-cost: 7, covers: [a, b]}
      - {name: B, cost: 3, recourse-cost: 5, covers: [b, c]}
      - {name: Ç, cost: 2, recourse-cost: 3, covers: [c]}
sampler: {type: observed, file: days.csv}
scenarios: {max-size: 2}
ambiguity: {radius: [0.1, 0.3]}
samples: 4
solvers: [ellipsoid, compact-lp, exact]
limits: {memory: 64m}
