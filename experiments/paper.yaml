# yaml-language-server: $schema=schema.json
version: 1
title: Delbot and Laforest's comparison of vertex cover algorithms
include: [samples.yaml, bhoslib.yaml, tables.yaml, figures.yaml, claims.yaml, ours.yaml]

algorithms: [GIC, MDG, SLL, SLR, LL, LR, ED, DFS, DFS-fixed]
trials: 10000
quick_trials: 2000

published:
  source: >-
    F. Delbot and C. Laforest, "Analytical and experimental comparison of six algorithms for the vertex cover problem",
    ACM Journal of Experimental Algorithmics, 2010. DOI 10.1145/1865970.1865971.
  trials: 10000
  tables: published/tables.csv
  histograms: published/histograms.csv
  variants:
    - name: the n = 100 subset
      description: Of the Erdős-Rényi graphs and the trees, only those with 100 vertices are used.
      samples: {erdos-renyi: erdos-renyi-100, trees: trees-100}
      stated_in: [table-3]
    - name: the five unlisted paths
      description: The trap sample also holds the paths with 300, 400, 500, 600 and 700 vertices.
      samples: {traps: traps-with-paths}
    - name: DFS-fixed
      description: DFS takes neighbours in ascending order, and only its root is random.
      swaps: {DFS: DFS-fixed}
    - name: a weak shuffle
      description: Lists are shuffled by n random transpositions, which is not uniform.
      swaps: {SLL: SLL-weak, SLR: SLR-weak, LL: LL-weak, LR: LR-weak}
