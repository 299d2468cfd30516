# When robustness pays: few observations. Each plan is judged by its plain expected cost under the true distribution.
name: few-samples
repetitions: 20
instances:
  - {generator: random-set-cover, elements: 30, sets: 40, density: 0.1, inflation: [8, 32]}
sampler: {type: clustered, size: 4, probability: 0.8}
ambiguity: {metric: total-variation, radius: [0, 0.01, 0.02, 0.05, 0.1]}
samples: [8, 64]
solvers: [fast, stochastic, robust]
evaluation: {radius: 0}
