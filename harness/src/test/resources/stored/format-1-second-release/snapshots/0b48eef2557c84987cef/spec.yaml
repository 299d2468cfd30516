name: second
instances: [{generator: random-set-cover, elements: 12, sets: 8}]
sampler: {type: independent, probability: 0.3}
ambiguity: {metric: [total-variation, cvar], radius: 0.2}
samples: 5
solvers: [fast]
evaluation: {samples: 200}
