# A year of days with up to 50 of 1,000 clients, under a Wasserstein ball. See docs/performance.md.
name: facility-large
seed: 1
instances:
  - {generator: euclidean-facility-location, facilities: 200, clients: 1000, min-cost: 40, max-cost: 120, inflation: 3}
sampler: {type: independent, probability: 0.03}
scenarios: {max-size: 50}
ambiguity: {metric: wasserstein-max, radius: 5}
samples: 365
solvers: [{type: exact, start: cold, time: 5m}]
baseline: none
evaluation: none
limits: {memory: 4g, time: 6m}
