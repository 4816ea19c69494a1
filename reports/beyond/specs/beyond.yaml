# yaml-language-server: $schema=schema.json
# The paper's thesis and claims, on graphs that its authors did not choose. docs/beyond.md sums up the result.
version: 1
title: Delbot and Laforest's thesis on the standard benchmarks
description: >-
  This study is ours, not the authors'. It runs their eight algorithms on three standard benchmarks that they did not
  use, and asks whether what they saw on their own graphs carries over. Where it does not, the paper is not at fault.

algorithms: [GIC, MDG, SLL, SLR, LL, LR, ED, DFS]
trials: 1000

samples:
  - id: dimacs
    title: DIMACS
    description: DIMACS holds the complements of the 66 clique graphs of the second DIMACS implementation challenge.
    ours: true
    graphs: [{set: dimacs}]

  - id: pace2019
    title: PACE 2019
    description: >-
      PACE 2019 holds the 100 public instances of that challenge's vertex cover track. Four of them seem to come from
      BHOSLIB, which the authors did use.
    ours: true
    graphs: [{set: pace2019}]

  - id: networks
    title: Networks
    description: The nine networks are real ones, such as a power grid, from the tenth DIMACS implementation challenge.
    ours: true
    graphs: [{set: networks}]

tables:
  - id: errors
    title: Cover size and percentage of error
    kind: summary
    samples: &all [dimacs, pace2019, networks]

  - {id: error-range, title: Smallest and largest percentage of error, kind: error-range, samples: *all}
  - {id: rank, title: Rank in each sample, kind: rank, samples: *all}

  - id: pairs
    title: The four algorithms of the thesis, pair by pair
    kind: pairwise
    samples: *all
    algorithms: [GIC, MDG, DFS, ED]

  - {id: graphs, title: Mean cover size on each graph, kind: per-graph, samples: *all, columns: [mean]}

figures:
  - id: errors-by-guarantee
    title: The error on each sample, beside the guarantee
    kind: error-grid
    samples: *all
    algorithms: [ED, DFS, MDG, GIC, SLL, SLR, LR, LL]
    headline: true

  - {id: spread-dimacs, title: The error over the DIMACS graphs, kind: box-plot, sample: dimacs}
  - {id: spread-pace2019, title: The error over the PACE 2019 graphs, kind: box-plot, sample: pace2019}
  - {id: spread-networks, title: The error over the networks, kind: box-plot, sample: networks}

# Those of claims.yaml that do not name a particular graph or sample, with the same ids and bounds.
claims:
  - id: reversed-ranking
    title: On average, four algorithms come out in the opposite order to their worst-case guarantees
    note: >-
      Greedy Independent Cover (GIC), with the weakest guarantee, beats Maximum Degree Greedy (MDG) on more graphs than
      it loses. Both beat Edge Deletion (ED) and Depth First Search (DFS), which have the best.
    section: "5"
    observed: true
    kind: reversed-ranking
    worst_case: [[ED, DFS], [MDG], [GIC]]
    samples: *all
    headline: true

  - id: lr-mean-ratio
    title: On any graph, LR's mean cover is at most twice the optimum
    section: "4.1"
    kind: mean-ratio
    algorithm: LR
    at_most: 2
    samples: *all

  - id: gic-is-best
    title: GIC is the best on every graph
    note: A tie counts as best.
    section: "4.3.1"
    observed: true
    kind: never-worse
    algorithm: GIC
    than: [MDG, SLL, SLR, LL, LR, ED, DFS]
    samples: *all

  - id: gic-error-bound
    title: GIC's error never exceeds 25%
    section: "4.3.1"
    observed: true
    kind: error-bound
    algorithm: GIC
    at_most: 25
    samples: *all

  - id: mdg-error-bound
    title: MDG's error never exceeds 44%
    section: "4.3.1"
    observed: true
    kind: error-bound
    algorithm: MDG
    at_most: 44
    samples: *all

  - id: mdg-best-three
    title: On each sample, MDG has one of the three best mean sizes
    section: "4.3.1"
    observed: true
    kind: smaller-mean
    algorithms: [MDG]
    than: [GIC, SLL, SLR, LL, LR, ED, DFS]
    exceptions: 2
    samples: *all

  - id: lr-apart-from-ll
    title: LR's worst error is better than LL's best
    note: The paper finds this on four of its five samples.
    section: "4.3.2"
    observed: true
    kind: errors-apart
    algorithm: LR
    than: LL
    samples: *all

  - id: lr-error-bound
    title: LR's error never exceeds 55%
    section: "4.3.2"
    observed: true
    kind: error-bound
    algorithm: LR
    at_most: 55
    samples: *all

  - id: sorting-helps-lr
    title: Sorting the list by degree seems to help LR
    note: &sorting We ask that the sorted version wins on more graphs than it loses.
    section: "4.3.2"
    observed: true
    kind: beats
    algorithm: SLR
    than: [LR]
    samples: *all

  - id: sorting-helps-ll
    title: Sorting the list by degree seems to help LL
    note: *sorting
    section: "4.3.2"
    observed: true
    kind: beats
    algorithm: SLL
    than: [LL]
    samples: *all

  - id: ed-error-bound
    title: ED's error is never under 46%
    section: "4.3.3"
    observed: true
    kind: error-bound
    algorithm: ED
    at_least: 46
    samples: *all

  - id: two-worst
    title: ED and DFS are the two worst algorithms
    note: We ask it of the mean sizes on each sample.
    section: "4.3.3"
    observed: true
    kind: smaller-mean
    algorithms: [GIC, MDG, SLL, SLR, LL, LR]
    than: [ED, DFS]
    samples: *all

  - id: conjecture
    title: On these graphs, LR's mean cover is no larger than ED's
    note: The paper conjectures this of every graph. That is false, as VcRepro's report on the paper shows.
    section: "5"
    kind: never-worse
    algorithm: LR
    than: [ED]
    samples: *all
