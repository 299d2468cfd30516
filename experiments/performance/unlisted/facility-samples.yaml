# How the time to a gap of 2% grows with the sample: run it with --verbose. See docs/performance.md.
name: facility-samples
seed: 1
instances:
  - {generator: euclidean-facility-location, facilities: 50, clients: 150, min-cost: 40, max-cost: 120, inflation: 3}
sampler: {type: independent, probability: 0.08}
scenarios: {max-size: 20}
ambiguity: {metric: total-variation, radius: 0.25}
samples: [100, 1000]
solvers: [{type: exact, start: cold, time: 1m}]
baseline: none
evaluation: none
