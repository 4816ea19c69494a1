# yaml-language-server: $schema=schema.json
version: 1
title: Delbot and Laforest's comparison of vertex cover algorithms
description: >-
  Delbot and Laforest ran eight simple random algorithms on thousands of graphs, and compared the sizes of their covers.
  This report holds what they published against an independent reimplementation, which ACM calls a replication.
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
      suggested_by: Table III, which says so of itself, and the histograms' totals of 900 and 1,000.
      then_agreed: The shapes of those histograms but ED's on Erdős-Rényi graphs, and nearly all of Tables II and IV.
      samples: {erdos-renyi: erdos-renyi-100, trees: trees-100}
      stated_in: [table-3]
    - name: the five unlisted paths
      description: The traps include five paths of 300 to 700 vertices, which the paper's text omits.
      suggested_by: The totals of 30 in Figures 30 to 37, the means in Table III and the largest variances in Table IV.
      then_agreed: The bars of Figures 30, 31, 34, 35 and 37.
      samples: {traps: traps-with-paths}
    - name: the 711 regular graphs
      description: >-
        The regular sample's ranges stop one short, at a side of 19 and a dimension of 11, and its tori start at a side
        of 1.
      suggested_by: The totals of 711 in Figures 38 to 45, MDG's largest variance in Table IV, and Figure 40.
      then_agreed: >-
        The means in Table III, the other largest variances, and Figures 38, 39, 41, 42 and 43, though mostly loosely.
      samples: {regular: regular-711}
    - name: U numbered last
      description: The vertices of ProW and modified ProW are numbered in the order F1, F2, V1, V2, U.
      suggested_by: Figures 32 and 33, and LL's largest variance on the traps.
      then_agreed: The means of LL and LR on the traps.
      samples: {traps-with-paths: traps-with-paths-u-last}
    - name: DFS-fixed
      description: DFS takes neighbours in ascending order, and only its root is random.
      suggested_by: DFS's mean and variances on BHOSLIB.
      then_agreed: Figures 12, 28 and 36, and DFS's largest variance on the traps and on the regular graphs.
      swaps: {DFS: DFS-fixed}
    - name: a weak shuffle
      description: >-
        Lists are shuffled by n random transpositions, which is not uniform. That goes for SLL and SLR too: the paper
        says that they sort the very list that LL and LR use, and Figure 42 shows this shuffle's bars for the hypercubes.
      suggested_by: LL's mean on BHOSLIB, and LR's on the traps, which no uniform shuffle can give.
      then_agreed: Figure 24, and the hypercubes' bars in Figure 40.
      swaps: {SLL: SLL-weak, SLR: SLR-weak, LL: LL-weak, LR: LR-weak}
