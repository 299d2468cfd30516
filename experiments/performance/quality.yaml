# The ratio of fast on instances that exact can close. See docs/performance.md.
name: quality
repetitions: 3
instances:
  - {generator: random-set-cover, elements: 25, sets: 30, inflation: [2, 5]}
  - {generator: random-vertex-cover, vertices: 18, edges: 36, inflation: [2, 5]}
  - {generator: random-edge-cover, vertices: 15, edges: 30, inflation: [2, 5]}
  - {generator: euclidean-facility-location, facilities: 12, clients: 20, inflation: [2, 5]}
  - {generator: random-steiner-tree, nodes: 14, edges: 24, terminals: 7, inflation: [2, 5]}
sampler: {type: independent, probability: 0.15}
scenarios: {max-size: [all, 4]}
ambiguity: [{metric: total-variation, radius: 0.15}, {metric: l-infinity, radius: 0.03}]
samples: 25
solvers: [fast]
baseline: {time: 10s}
evaluation: none
