# optimum 716.4355098 (HiGHS); a weak relaxation once kept the branch and cut from proving it.
name: branch-and-cut-stalls
instances:
- problem: facility-location
  inflation: 3
  distances:
  - [4, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never,
    never, 1, never]
  - [never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, 3, never, never, never,
    never, never, 2]
  - [never, never, never, never, never, never, never, never, 2, never, never, 3, never, never, never, never, 4, never, never, never, never, 3, never, never, never,
    never]
  - [never, never, never, 1, never, never, never, never, 4, never, never, never, never, 2, 0, never, 2, 0, never, never, 4, never, never, never, never, never]
  - [2, never, never, never, never, never, never, never, never, 4, never, never, never, never, never, never, never, never, never, never, 2, never, never, never, never,
    never]
  - [never, never, never, never, 0, never, never, never, never, never, never, 2, never, never, never, 2, never, never, never, never, never, never, 0, never, never,
    never]
  - [never, never, 3, never, never, never, never, 2, never, never, never, 1, 0, never, never, never, never, never, never, never, never, never, never, 4, never, 0]
  - [never, never, never, never, 2, 3, never, never, never, never, never, never, never, 4, 4, 2, never, never, never, never, never, never, never, 1, 0, 2]
  - [never, never, never, 0, never, never, never, 3, never, never, never, never, never, never, 3, never, never, never, never, never, never, never, never, 4, never,
    never]
  - [1, never, never, never, never, never, 0, never, 1, 3, never, never, never, never, never, never, never, never, 0, never, never, 2, never, never, never, never]
  - [never, never, never, never, never, never, never, never, never, never, 0, never, never, never, never, never, never, 1, never, 2, never, never, 4, never, never,
    never]
  - [never, never, never, never, never, never, never, never, never, never, 2, never, 3, never, never, never, never, 4, never, never, never, 2, never, never, never,
    never]
  - [never, 4, never, never, 2, 3, 0, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, 0, never, never]
  - [never, never, 3, 0, never, never, 4, never, never, never, never, never, 2, never, never, never, never, never, 0, never, never, never, never, never, never, never]
  - [never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, 4, never, never, never, 3, never, never, never, never,
    never, never]
  - [never, 2, never, never, never, 4, 0, never, never, never, never, never, 3, never, never, never, never, never, never, never, never, 0, never, never, never, never]
  - [never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, 3, never, never, never, never, never, never, never,
    never, never, 0]
  - [0, never, never, never, never, never, never, 2, 2, never, 3, never, never, never, never, never, never, never, never, never, never, never, never, never, never,
    never]
  facilities:
  - {name: f0, cost: 159.464, recourse-cost: 787.15}
  - {name: f1, cost: 113.949, recourse-cost: 463.946}
  - {name: f2, cost: 169.172, recourse-cost: 540.038}
  - {name: f3, cost: 116.679, recourse-cost: never}
  - {name: f4, cost: 133.168, recourse-cost: 578.01}
  - {name: f5, cost: 152.077, recourse-cost: 662.581}
  - {name: f6, cost: 152.721, recourse-cost: 364.682}
  - {name: f7, cost: 89.296, recourse-cost: 466.031}
  - {name: f8, cost: 148.589, recourse-cost: 447.931}
  - {name: f9, cost: 94.806, recourse-cost: 247.055}
  - {name: f10, cost: 115.068, recourse-cost: 207.699}
  - {name: f11, cost: 93.719, recourse-cost: 96.478}
  - {name: f12, cost: 137.604, recourse-cost: 338.03}
  - {name: f13, cost: 102.44, recourse-cost: 358.973}
  - {name: f14, cost: 102.166, recourse-cost: 211.083}
  - {name: f15, cost: 130.991, recourse-cost: 723.88}
  - {name: f16, cost: 122.064, recourse-cost: 114.341}
  - {name: f17, cost: 131.644, recourse-cost: never}
  clients:
  - {name: c0, demand: 1}
  - {name: c1, demand: 0.5}
  - {name: c2, demand: 2}
  - {name: c3, demand: 3}
  - {name: c4, demand: 0.5}
  - {name: c5, demand: 1}
  - {name: c6, demand: 3}
  - {name: c7, demand: 1}
  - {name: c8, demand: 3}
  - {name: c9, demand: 1}
  - {name: c10, demand: 0.5}
  - {name: c11, demand: 0.5}
  - {name: c12, demand: 2}
  - {name: c13, demand: 2}
  - {name: c14, demand: 1}
  - {name: c15, demand: 1}
  - {name: c16, demand: 3}
  - {name: c17, demand: 1}
  - {name: c18, demand: 2}
  - {name: c19, demand: 0.5}
  - {name: c20, demand: 1}
  - {name: c21, demand: 2}
  - {name: c22, demand: 1}
  - {name: c23, demand: 3}
  - {name: c24, demand: 1}
  - {name: c25, demand: 3}
sampler:
  type: table
  normalize: true
  scenarios:
  - elements: [c6, c14]
    probability: 1
  - elements: [c1, c8, c14, c15, c22, c25]
    probability: 1
  - elements: [c2, c5, c11, c16, c24]
    probability: 1
  - elements: [c2, c7, c9, c13, c14, c16, c20, c24]
    probability: 1
  - elements: [c6, c7, c10, c15, c25]
    probability: 1
  - elements: [c8, c17]
    probability: 1
  - elements: [c1, c2, c4, c6, c8, c15, c16, c18, c19]
    probability: 1
  - elements: [c21]
    probability: 1
  - elements: [c3]
    probability: 1
  - elements: [c7, c10, c13, c19, c23]
    probability: 1
  - elements: [c0, c6, c17, c18]
    probability: 1
  - elements: [c7, c13, c16, c17, c18, c24]
    probability: 1
  - elements: [c4, c16, c25]
    probability: 1
  - elements: [c18]
    probability: 1
  - elements: [c1, c7, c8, c9, c21]
    probability: 1
scenarios: {support: sample}
ambiguity: {metric: wasserstein-sum, radius: 10}
baseline: none
solvers:
- fast
- {type: exact, method: branch-and-cut}
