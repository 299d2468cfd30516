# The same for the Wasserstein balls, on the two problems that have distances.
name: wasserstein
repetitions: 5
instances:
  - {generator: euclidean-facility-location, facilities: 7, clients: 8, inflation: 4}
  - {generator: random-steiner-tree, nodes: 9, edges: 14, terminals: 6, inflation: 4}
sampler: {type: clustered, size: 3, probability: 0.8}
scenarios: {max-size: [all, 3]}
ambiguity:
  metric: [wasserstein-max, wasserstein-sum, wasserstein-symmetric-max, wasserstein-symmetric-sum]
  radius: 10
samples: 20
solvers: [ellipsoid, compact-lp, fast]
