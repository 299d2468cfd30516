# Edge cover against any 20 vertices. See docs/performance.md.
name: edge-cover-bounded
seed: 1
instances:
  - {generator: random-edge-cover, vertices: 200, edges: 800, inflation: 4}
sampler: {type: independent, probability: 0.06}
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
