# Set cover against any 20 elements. See docs/performance.md.
# The instance stands in for OR-Library's scp41.
name: set-cover-bounded
seed: 1
instances:
  - {generator: random-set-cover, elements: 200, sets: 1000, density: 0.02, inflation: 3}
sampler: {type: independent, probability: 0.06}
scenarios: {max-size: 20}
ambiguity:
  - {metric: total-variation, radius: 0.25}
  - {metric: l-infinity, radius: 0.002}
samples: 100
solvers:
  - {type: fast, time: 10s}
  - {type: exact, start: cold, time: 1m}
  - {type: exact, method: scenario-generation, start: cold, time: 1m}
baseline: none
evaluation: {time: 5s}
