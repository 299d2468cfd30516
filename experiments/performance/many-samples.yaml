# Time and memory as the sample grows. See docs/performance.md.
name: many-samples
instances:
  - {generator: random-set-cover, elements: 200, sets: 1000, density: 0.02, inflation: 3}
sampler: {type: independent, probability: 0.2}
ambiguity: {metric: total-variation, radius: 0.1}
samples: [1000, 10000, 100000]
epsilon: 0.001
solvers: [fast]
baseline: none
evaluation: none
limits: {memory: 4g}
