# Steiner tree against any 10 terminals. See docs/performance.md.
# The instance stands in for SteinLib's b18.
name: steiner-bounded
seed: 1
instances:
  - {generator: random-steiner-tree, nodes: 100, edges: 200, terminals: 49, min-cost: 1, max-cost: 10, inflation: 3}
sampler: {type: independent, probability: 0.1224}
scenarios: {max-size: 10}
ambiguity:
  - {metric: total-variation, radius: 0.25}
  - {metric: l-infinity, radius: 0.002}
  - {metric: wasserstein-max, radius: 4}
  - {metric: wasserstein-symmetric-sum, radius: 15}
samples: 100
solvers:
  - {type: fast, time: 10s}
  - {type: exact, start: cold, time: 1m}
  - {type: exact, method: scenario-generation, start: cold, time: 1m}
baseline: none
evaluation: {time: 5s}
