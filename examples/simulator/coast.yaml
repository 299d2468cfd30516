problem: facility-location
inflation: 4
facilities:
  - {name: West depot, cost: 14, at: [5, 6]}
  - {name: Inland depot, cost: 9, at: [22, 15]}
  - {name: Harbour depot, cost: 18, at: [27, 1]}
  - {name: East depot, cost: 12, at: [47, 5]}
clients:
  - {name: Gull Point, at: [0, 0]}
  - {name: Saltmarsh, at: [9, 2]}
  - {name: Old Quay, at: [19, 0]}
  - {name: Port Haven, at: [28, -1], demand: 3}
  - {name: Dunes, at: [40, 1]}
  - {name: Far Light, at: [52, 0]}
