# Where the exact model stops closing its gap, and what fast certifies there.
name: scaling
instances:
  - {generator: random-vertex-cover, vertices: [10, 20, 40, 80, 160, 320, 1280], inflation: 3}
  - {generator: euclidean-facility-location, facilities: 40, clients: [20, 80, 320, 1280], inflation: 3}
sampler: {type: independent, probability: 0.15}
ambiguity: {metric: total-variation, radius: 0.1}
samples: 200
epsilon: 0.001
solvers: [fast, {type: exact, start: cold, time: 30s}]
baseline: none
evaluation: none
