# yaml-language-server: $schema=schema.json
# A graph depends on its family, parameters and number alone. So a sample that repeats a line of another has the very
# same graphs, and they are run once.
version: 1
samples:
  - id: paths
    title: Paths
    description: A path is a line of vertices. The paper derives each algorithm's mean cover on paths.
    algorithms: [GIC, MDG, LL, LR, ED, DFS]
    graphs:
      - {family: path, n: [4, 6, 10, 20, 50, 100, 200, 500, 1000]}

  - id: erdos-renyi
    title: Erdős-Rényi
    description: Each pair of vertices is joined at random, with a probability of 0.1 to 0.9.
    graphs:
      - {family: gnp, n: [20, 40, 60, 80, 100], p: &densities [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9], count: 100}

  - id: erdos-renyi-100
    title: Erdős-Rényi, n = 100
    note: &hundred Random graphs and trees have n = 100.
    graphs:
      - {family: gnp, n: 100, p: *densities, count: 100}

  - id: trees
    title: Trees
    description: Random edges are deleted from a complete graph, for as long as it stays connected.
    graphs:
      - {family: tree, n: [50, 100, 500, 1000], count: 1000}

  - id: trees-100
    title: Trees, n = 100
    note: *hundred
    graphs:
      - {family: tree, n: 100, count: 1000}

  - id: traps
    title: Traps
    description: A trap is a graph that was built to mislead one algorithm.
    graphs:
      - &anti-mdg {family: anti-mdg, n: 30..34}
      - &avis-imamura {family: avis-imamura, n: 30..34}
      - &prow {family: prow, n: 30..34}
      - &modified-prow {family: modified-prow, n: 30..34}
      - &bipartite {family: complete-bipartite, a: [10, 15, 20, 25, 30]}

  - id: traps-with-paths
    title: Traps and five paths
    note: Five paths join the 25 traps.
    graphs:
      - *anti-mdg
      - *avis-imamura
      - *prow
      - *modified-prow
      - *bipartite
      - &paths {family: path, n: [300, 400, 500, 600, 700]}

  # The same graphs, numbered otherwise. It is a variant only for the algorithms that this makes a difference to.
  - id: traps-with-paths-u-last
    title: Traps and five paths, with U numbered last
    algorithms: [SLL-weak, SLR-weak, LL-weak, LR-weak, DFS-fixed]
    graphs:
      - *anti-mdg
      - *avis-imamura
      - {family: prow-u-last, n: 30..34}
      - {family: modified-prow-u-last, n: 30..34}
      - *bipartite
      - *paths

  - id: regular
    title: Regular
    description: These are grids, tori (grids that wrap around), hypercubes, and random graphs with equal degrees.
    # Of its 36 random regular graphs the paper says only that they have 28 to 98 vertices and degrees of 3 to 8.
    # Any cover of a regular graph holds at least half of the vertices.
    unknown_graphs: &unknown {family: regular, smallest_cover: 14, largest_cover: 98}
    graphs:
      - {family: grid, a: 2..20, b: 2..20}
      - {family: torus, a: 2..20, b: 2..20}
      - {family: hypercube, d: 3..12}
      # These fill the 36 places in our tables and figures. Here n is 28, 30, …, 98, and the degree cycles.
      - &degree-3 {family: regular, d: 3, n: [28, 40, 52, 64, 76, 88]}
      - &degree-4 {family: regular, d: 4, n: [30, 42, 54, 66, 78, 90]}
      - &degree-5 {family: regular, d: 5, n: [32, 44, 56, 68, 80, 92]}
      - &degree-6 {family: regular, d: 6, n: [34, 46, 58, 70, 82, 94]}
      - &degree-7 {family: regular, d: 7, n: [36, 48, 60, 72, 84, 96]}
      - &degree-8 {family: regular, d: 8, n: [38, 50, 62, 74, 86, 98]}

  - id: regular-711
    title: Regular, 711 graphs
    note: Of the 711 regular graphs, we drew the 36 random ones.
    unknown_graphs: *unknown
    graphs:
      - {family: grid, a: 2..19, b: 2..19}
      - {family: torus, a: 1..19, b: 2..19}
      - {family: hypercube, d: 3..11}
      - *degree-3
      - *degree-4
      - *degree-5
      - *degree-6
      - *degree-7
      - *degree-8
