# yaml-language-server: $schema=schema.json
version: 1
title: Delbot and Laforest's comparison of vertex cover algorithms
description: >-
  Delbot and Laforest compared the covers of eight simple random algorithms. This report holds what they published
  against an independent reimplementation, which ACM calls a replication.
include: [samples.yaml, bhoslib.yaml, tables.yaml, figures.yaml, claims.yaml, ours.yaml]

algorithms: [GIC, MDG, SLL, SLR, LL, LR, ED, DFS]
trials: 10000
quick_trials: 2000

published:
  source: >-
    F. Delbot and C. Laforest, "Analytical and experimental comparison of six algorithms for the vertex cover problem",
    ACM Journal of Experimental Algorithmics, 2010. DOI 10.1145/1865970.1865971.
  trials: 10000
  tables: published/tables.csv
  histograms: published/histograms.csv
  # All of these together are the reconstruction.
  variants:
    - name: the n = 100 subset
      description: Of the Erdős-Rényi graphs and the trees, only those with 100 vertices are used.
      suggested_by: The totals of 900 and 1,000 in Figures 6 to 21. Table III says so of itself.
      chosen_by:
        - id: [figure-06, figure-07, figure-08, figure-09, figure-10, figure-11, figure-12, figure-13]
        - id: [figure-14, figure-15, figure-16, figure-17, figure-18, figure-19, figure-20, figure-21]
      samples: {erdos-renyi: erdos-renyi-100, trees: trees-100}
      stated_in: [table-3]
    - name: the five unlisted paths
      description: The traps include five paths of 300 to 700 vertices, which the paper's text omits.
      suggested_by: The totals of 30 in Figures 30 to 37, the means in Table III and the largest variances in Table IV.
      chosen_by:
        - id: [figure-30, figure-31, figure-32, figure-33, figure-34, figure-35, figure-36, figure-37]
        - {id: table-3, sample: traps}
        - {id: table-4, sample: traps, statistic: variance_max}
      samples: {traps: traps-with-paths}
    - name: the 711 regular graphs
      description: >-
        The regular sample's ranges stop one short, at a side of 19 and a dimension of 11, and its tori start at a side
        of 1.
      suggested_by: The totals of 711 in Figures 38 to 45, MDG's largest variance in Table IV, and Figure 40.
      chosen_by:
        - id: [figure-38, figure-39, figure-40, figure-41, figure-42, figure-43, figure-44, figure-45]
        - {id: table-4, sample: regular, algorithm: MDG, statistic: variance_max}
      samples: {regular: regular-711}
    - name: U numbered last
      description: The vertices of ProW and modified ProW are numbered in the order F1, F2, V1, V2, U.
      suggested_by: Figures 32 and 33, and LL's largest variance and LR's mean on the traps.
      chosen_by:
        - id: [figure-32, figure-33]
        - {id: table-3, sample: traps, algorithm: LR}
        - {id: table-4, sample: traps, algorithm: LL, statistic: variance_max}
      samples: {traps-with-paths: traps-with-paths-u-last}
    - name: DFS-fixed
      description: DFS takes neighbours in ascending order, and only its root is random.
      suggested_by: DFS's mean and variances on BHOSLIB.
      chosen_by:
        - {id: [table-3, table-4], sample: bhoslib, algorithm: DFS}
      swaps: {DFS: DFS-fixed}
    - name: a weak shuffle
      description: >-
        Lists are shuffled by n random transpositions, which is not uniform. That goes for SLL and SLR too: the paper
        says that they sort the very list that LL and LR use.
      suggested_by: >-
        LL's mean on BHOSLIB and LR's on the traps, which no uniform shuffle can give, and the hypercubes' bars in
        Figures 40 and 42.
      chosen_by:
        - {id: table-3, sample: bhoslib, algorithm: LL}
        - {id: table-3, sample: traps, algorithm: LR}
        - id: [figure-40, figure-42]
      swaps: {SLL: SLL-weak, SLR: SLR-weak, LL: LL-weak, LR: LR-weak}
