# A large Wasserstein ball, which has up to 20,000 candidate scenarios. See docs/performance.md.
name: wasserstein-max
instances:
  - {generator: euclidean-facility-location, facilities: 20, clients: 20, inflation: 3}
  - {generator: euclidean-facility-location, facilities: 100, clients: 100, inflation: 3}
sampler: {type: independent, probability: 0.2}
ambiguity: {metric: wasserstein-max, radius: 5}
samples: 200
solvers: [fast]
baseline: none
evaluation: none
