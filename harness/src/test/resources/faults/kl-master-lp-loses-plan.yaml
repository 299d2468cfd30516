# optimum 54091.66667 (HiGHS); its cuts are of such different sizes that they can defeat the master LP.
name: kl-master-lp-loses-plan
instances:
- problem: vertex-cover
  inflation: 3
  vertices:
  - {name: v0, cost: 6467, recourse-cost: 5492}
  - {name: v1, cost: 9020, recourse-cost: never}
  - {name: v2, cost: 5139, recourse-cost: 11140}
  - {name: v3, cost: 6787, recourse-cost: 38363}
  - {name: v4, cost: 5326, recourse-cost: 26162}
  - {name: v5, cost: 7307, recourse-cost: 26709}
  - {name: v6, cost: 9871, recourse-cost: never}
  - {name: v7, cost: 6673, recourse-cost: never}
  - {name: v8, cost: 5032, recourse-cost: 4302}
  - {name: v9, cost: 7514, recourse-cost: 42475}
  - {name: v10, cost: 5459, recourse-cost: 9051}
  - {name: v11, cost: 5871, recourse-cost: 23683}
  - {name: v12, cost: 5132, recourse-cost: never}
  edges:
  - name: e0
    ends: [v12, v2]
  - name: e1
    ends: [v2, v11]
  - name: e2
    ends: [v6, v4]
  - name: e3
    ends: [v4, v11]
  - name: e4
    ends: [v5, v7]
  - name: e5
    ends: [v5, v9]
  - name: e6
    ends: [v5, v10]
  - name: e7
    ends: [v10, v2]
  - name: e8
    ends: [v12, v11]
  - name: e9
    ends: [v9, v4]
  - name: e10
    ends: [v6, v12]
  - name: e11
    ends: [v3, v2]
  - name: e12
    ends: [v2, v0]
  - name: e13
    ends: [v8, v5]
  - name: e14
    ends: [v7, v0]
  - name: e15
    ends: [v8, v6]
  - name: e16
    ends: [v1, v4]
  - name: e17
    ends: [v0, v6]
  - name: e18
    ends: [v2, v1]
  - name: e19
    ends: [v7, v5]
  - name: e20
    ends: [v11, v1]
  - name: e21
    ends: [v6, v3]
  - name: e22
    ends: [v1, v9]
  - name: e23
    ends: [v5, v9]
  - name: e24
    ends: [v5, v0]
  - name: e25
    ends: [v7, v4]
  - name: e26
    ends: [v6, v12]
  - name: e27
    ends: [v3, v2]
  - name: e28
    ends: [v1, v6]
  - name: e29
    ends: [v7, v1]
  - name: e30
    ends: [v10, v4]
  - name: e31
    ends: [v10, v7]
  - name: e32
    ends: [v10, v6]
  - name: e33
    ends: [v0, v5]
  - name: e34
    ends: [v11, v3]
  - name: e35
    ends: [v11, v5]
  - name: e36
    ends: [v2, v8]
  - name: e37
    ends: [v7, v12]
  - name: e38
    ends: [v1, v12]
  - name: e39
    ends: [v11, v3]
  - name: e40
    ends: [v12, v2]
  - name: e41
    ends: [v1, v9]
  - name: e42
    ends: [v0, v11]
  - name: e43
    ends: [v6, v3]
  - name: e44
    ends: [v10, v3]
  - name: e45
    ends: [v4, v9]
  - name: e46
    ends: [v7, v6]
  - name: e47
    ends: [v5, v7]
  - name: e48
    ends: [v1, v4]
  - name: e49
    ends: [v3, v2]
  - name: e50
    ends: [v1, v2]
  - name: e51
    ends: [v6, v7]
  - name: e52
    ends: [v2, v5]
  - name: e53
    ends: [v2, v9]
  - name: e54
    ends: [v4, v1]
  - name: e55
    ends: [v9, v10]
sampler:
  type: table
  normalize: true
  scenarios:
  - elements: [e2, e6, e7, e11, e16, e19, e25, e30, e32, e36, e40, e42, e43, e44, e46, e49, e51, e53]
    probability: 1
  - elements: [e5, e9, e14, e15, e16, e19, e20, e21, e22, e23, e24, e28, e29, e31, e32, e36, e41, e43, e45, e47, e48, e49, e50, e51, e52, e54]
    probability: 5
  - elements: [e1, e3, e5, e8, e11, e13, e17, e20, e28, e30, e32, e34, e35, e39, e40, e45, e47, e55]
    probability: 8
  - elements: [e0, e2, e3, e6, e8, e12, e13, e14, e22, e24, e25, e27, e31, e35, e36, e38, e39, e41, e43, e46, e51, e53, e54, e55]
    probability: 4
  - elements: [e0, e2, e4, e5, e6, e7, e10, e14, e15, e16, e17, e21, e23, e24, e26, e27, e28, e29, e30, e32, e37, e39, e43, e46, e48, e50, e53]
    probability: 9
  - elements: [e0, e1, e3, e5, e7, e11, e15, e27, e35, e36, e37, e40, e43, e47, e48, e49, e52, e55]
    probability: 8
  - elements: [e1, e2, e4, e5, e6, e9, e14, e20, e21, e24, e27, e28, e30, e31, e32, e33, e35, e37, e38, e39, e41, e47, e52, e54, e55]
    probability: 5
  - elements: [e2, e3, e4, e7, e8, e13, e14, e16, e20, e25, e26, e30, e33, e39, e49, e54]
    probability: 2
  - elements: [e0, e4, e9, e10, e11, e12, e16, e18, e19, e20, e23, e25, e26, e30, e32, e36, e39, e41, e43, e44, e45, e47, e48, e49, e50, e54, e55]
    probability: 4
  - elements: [e1, e3, e5, e12, e17, e20, e22, e27, e28, e29, e30, e33, e35, e36, e37, e38, e39, e40, e47, e48, e53]
    probability: 4
  - elements: [e0, e2, e5, e8, e10, e13, e15, e16, e17, e22, e23, e27, e28, e39, e42, e47, e51, e54]
    probability: 3
  - elements: [e0, e2, e3, e4, e7, e11, e13, e14, e18, e19, e23, e27, e28, e32, e37, e40, e41, e43, e44, e45, e48, e52, e53, e55]
    probability: 5
  - elements: [e1, e10, e12, e14, e15, e16, e18, e19, e20, e26, e28, e30, e37, e38, e39, e46, e52, e54, e55]
    probability: 2
  - elements: [e0, e1, e3, e4, e5, e8, e10, e16, e18, e20, e22, e23, e28, e31, e32, e33, e34, e35, e36, e39, e41, e46, e48, e53]
    probability: 9
  - elements: [e1, e2, e4, e8, e15, e16, e23, e28, e29, e31, e41, e42, e46, e47, e52, e54]
    probability: 6
  - elements: [e0, e4, e8, e9, e14, e15, e17, e18, e24, e26, e27, e28, e29, e31, e33, e35, e37, e41, e46, e51, e52, e53, e54]
    probability: 3
  - elements: [e2, e3, e4, e10, e11, e15, e16, e18, e20, e22, e23, e24, e27, e28, e29, e31, e33, e36, e39, e44, e47, e48, e49, e51, e53, e54]
    probability: 8
  - elements: [e0, e2, e4, e7, e8, e9, e11, e13, e17, e20, e22, e24, e26, e31, e32, e33, e34, e35, e37, e38, e40, e41, e42, e43, e46, e47, e48, e49, e50, e52, e54]
    probability: 1
  - elements: [e1, e2, e3, e6, e11, e12, e14, e15, e16, e19, e22, e23, e24, e26, e29, e34, e41, e42, e45, e47, e49, e50, e54]
    probability: 6
  - elements: [e0, e1, e2, e4, e6, e8, e10, e13, e14, e15, e16, e18, e19, e28, e33, e34, e37, e38, e40, e43, e45, e46, e49, e51, e53]
    probability: 3
  - elements: [e0, e1, e2, e6, e7, e9, e14, e15, e22, e23, e24, e26, e29, e31, e34, e36, e38, e48]
    probability: 9
  - elements: [e0, e8, e11, e12, e19, e20, e24, e27, e29, e31, e32, e33, e34, e35, e37, e39, e41, e48, e54, e55]
    probability: 2
  - elements: [e10, e14, e19, e24, e25, e26, e27, e29, e30, e31, e33, e34, e40, e44, e47, e50, e51, e52]
    probability: 9
  - elements: [e1, e5, e9, e10, e11, e17, e25, e26, e27, e28, e30, e36, e37, e38, e39, e41, e42, e44, e50, e53, e55]
    probability: 3
  - elements: [e0, e1, e3, e4, e11, e16, e17, e22, e26, e27, e28, e31, e34, e35, e41, e42, e43, e46, e48, e50, e52, e54]
    probability: 1
  - elements: [e1, e2, e3, e5, e6, e9, e10, e11, e17, e18, e19, e21, e23, e24, e25, e28, e29, e30, e31, e32, e34, e36, e38, e39, e42, e45, e50, e52, e53, e55]
    probability: 9
  - elements: [e3, e7, e10, e11, e12, e13, e15, e17, e23, e25, e29, e31, e32, e33, e34, e35, e39, e40, e41, e42, e44, e48, e49, e50, e52, e54]
    probability: 4
  - elements: [e1, e6, e11, e14, e15, e17, e25, e28, e29, e30, e31, e32, e33, e36, e40, e45, e46, e47]
    probability: 9
  - elements: [e0, e10, e14, e17, e19, e20, e21, e24, e25, e27, e35, e37, e41, e43, e44, e48, e49, e50]
    probability: 1
  - elements: [e1, e3, e4, e11, e14, e15, e17, e21, e25, e26, e30, e31, e33, e37, e39, e41, e47, e49, e51, e53, e54]
    probability: 8
  - elements: [e3, e9, e12, e16, e17, e23, e25, e27, e28, e31, e38, e42, e44, e45, e46, e50, e52, e53]
    probability: 1
  - elements: [e0, e1, e7, e9, e10, e11, e13, e15, e17, e19, e20, e21, e26, e30, e31, e32, e35, e36, e38, e39, e43, e44, e46, e47, e49, e50, e51, e55]
    probability: 2
  - elements: [e8, e12, e13, e14, e17, e21, e22, e24, e25, e29, e30, e39, e41, e42, e44, e45, e47, e48, e54, e55]
    probability: 8
  - elements: [e0, e2, e5, e6, e7, e11, e12, e24, e33, e36, e38, e40, e41, e43, e44, e48, e53]
    probability: 2
  - elements: [e0, e1, e2, e4, e7, e12, e16, e20, e22, e24, e25, e26, e27, e29, e30, e35, e36, e37, e40, e43, e46, e47, e48, e49, e50, e52, e54]
    probability: 4
  - elements: [e0, e2, e6, e8, e9, e10, e11, e14, e21, e23, e24, e27, e28, e29, e30, e31, e33, e34, e35, e36, e37, e48, e49, e50, e51, e54]
    probability: 5
  - elements: [e0, e3, e11, e12, e13, e15, e21, e22, e24, e28, e30, e34, e36, e38, e40, e42, e53, e55]
    probability: 9
  - elements: [e5, e8, e9, e11, e12, e14, e18, e24, e27, e28, e29, e30, e31, e33, e36, e37, e38, e42, e44, e48, e50, e51, e54]
    probability: 1
  - elements: [e2, e3, e6, e9, e11, e12, e14, e17, e18, e29, e30, e31, e32, e33, e39, e40, e41, e42, e43, e44, e47, e50, e55]
    probability: 5
  - elements: [e0, e1, e7, e9, e10, e12, e14, e16, e18, e21, e22, e23, e24, e30, e32, e34, e37, e49, e50, e53, e54, e55]
    probability: 1
ambiguity: {metric: kl, radius: 0}
baseline: none
evaluation: none
solvers: [fast]
limits: {time: 20s}
