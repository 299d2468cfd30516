# Five problems, two radii and four solvers, each measured against the exact optimum.
# Run it with: ./drobench run experiments/quickstart.yaml
name: quickstart
seed: 1
repetitions: 2
instances:
  - {generator: random-set-cover, elements: 12, sets: 16, inflation: 3}
  - {generator: random-vertex-cover, vertices: 10, inflation: 3}
  - {generator: random-edge-cover, vertices: 8, inflation: 3}
  - {generator: euclidean-facility-location, facilities: 6, clients: 10, inflation: 3}
  - {generator: random-steiner-tree, nodes: 7, edges: 10, terminals: 4, inflation: 3}
sampler: {type: independent, probability: 0.2}
ambiguity:
  metric: total-variation
  radius: [0.05, 0.25]          # a list is an axis of the grid
samples: 20
solvers: [ellipsoid, compact-lp, fast, stochastic]
evaluation: none
