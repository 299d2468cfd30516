# Every cell of the paper's table, on random instances whose optima can be proven.
# An outbreak has at most three elements, so the true distribution can be listed, and also fits the bounded space.
name: table
repetitions: 10
instances:
  - {generator: random-set-cover, elements: 16, sets: 16, density: 0.3, min-cost: 50, inflation: 4}
  - {generator: random-vertex-cover, vertices: 9, edges: 14, inflation: 4}
  - {generator: random-edge-cover, vertices: 9, edges: 14, inflation: 4}
  - {generator: euclidean-facility-location, facilities: 7, clients: 10, inflation: 4}
  - {generator: random-steiner-tree, nodes: 9, edges: 14, terminals: 6, inflation: 4}
sampler: {type: clustered, size: 3, probability: 0.8}
scenarios: {max-size: [all, 3]}
ambiguity:
  - {metric: total-variation, radius: [0.05, 0.3]}
  - {metric: l-infinity, radius: 0.03}
samples: [20, all]
solvers: [ellipsoid, compact-lp, fast]
