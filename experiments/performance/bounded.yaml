# The paper's algorithms on billions of scenarios: 8 of 60 elements. See docs/performance.md.
name: bounded
instances:
  - {generator: random-set-cover, elements: 60, sets: 30, inflation: 3}
  - {generator: random-vertex-cover, vertices: 30, edges: 60, inflation: 3}
  - {generator: random-edge-cover, vertices: 60, edges: 30, inflation: 3}
  - {generator: euclidean-facility-location, facilities: 30, clients: 60, inflation: 3}
sampler: {type: independent, probability: 0.1}
scenarios: {max-size: 8}
ambiguity: {metric: total-variation, radius: 0.1}
samples: 50
solvers: [ellipsoid]
baseline: none
evaluation: {time: 20s}
