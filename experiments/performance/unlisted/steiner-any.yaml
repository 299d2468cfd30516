# Steiner tree against any scenario. See docs/performance.md.
# The instance stands in for SteinLib's b18.
name: steiner-any
seed: 1
instances:
  - {generator: random-steiner-tree, nodes: 100, edges: 200, terminals: 49, min-cost: 1, max-cost: 10, inflation: 3}
sampler: {type: independent, probability: 0.2449}
scenarios: {max-size: all}
ambiguity:
  - {metric: l-infinity, radius: 0.002}
  - {metric: wasserstein-max, radius: 4}
  - {metric: wasserstein-sum, radius: 15}
samples: 100
solvers:
  - {type: fast, time: 10s}
  - {type: exact, start: cold, time: 1m}
  - {type: exact, method: scenario-generation, start: cold, time: 1m}
baseline: none
evaluation: {time: 5s}
