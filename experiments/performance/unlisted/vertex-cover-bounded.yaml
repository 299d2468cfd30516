# Vertex cover against any 20 edges. See docs/performance.md.
name: vertex-cover-bounded
seed: 1
instances:
  - {generator: random-vertex-cover, vertices: 100, edges: 400, inflation: 4}
sampler: {type: independent, probability: 0.03}
scenarios: {max-size: 20}
ambiguity:
  - {metric: total-variation, radius: 0.25}
  - {metric: l-infinity, radius: 0.002}
samples: 100
solvers:
  - {type: fast, time: 10s}
  - {type: exact, start: cold, time: 1m}
  - {type: exact, method: scenario-generation, start: cold, time: 1m}
baseline: none
evaluation: {time: 5s}
