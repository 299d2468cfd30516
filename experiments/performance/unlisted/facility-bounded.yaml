# Facility location against any 20 clients. See docs/performance.md.
name: facility-bounded
seed: 1
instances:
  - {generator: euclidean-facility-location, facilities: 50, clients: 150, min-cost: 40, max-cost: 120, inflation: 3}
sampler: {type: independent, probability: 0.08}
scenarios: {max-size: 20}
ambiguity:
  - {metric: total-variation, radius: 0.25}
  - {metric: l-infinity, radius: 0.002}
  - {metric: wasserstein-max, radius: 10}
  - {metric: wasserstein-symmetric-sum, radius: 60}
samples: 100
solvers:
  - {type: fast, time: 10s}
  - {type: exact, start: cold, time: 1m}
  - {type: exact, method: scenario-generation, start: cold, time: 1m}
baseline: none
evaluation: {time: 5s}
