# yaml-language-server: $schema=study.schema.json
# Run this with 'vcrepro run'. With the line above, an editor can complete and explain every key.
version: 1
title: My heuristic against the classic ones

# What is compared: built-in algorithms ('vcrepro list' explains them) and your programs.
# +prune drops the needless vertices from each cover.
algorithms: [mine, mine+prune, GIC, MDG, LR, ED]

# A trial is one run of an algorithm on a graph. This many are run on each graph.
trials: 100

programs:
  - id: mine
    # It gets the graph on standard input, and prints {trials} covers. For a program that prints one cover,
    # leave "{trials}" out. For one that reads a file, add "{graph}". A PACE solver takes no argument at all:
    # give it 'append_seed: false'.
    command: [python3, mine.py, "{seed}", "{trials}"]
    trials: 100
    time_limit: 1  # Seconds for each trial.
    # Each start gets its own random numbering of the vertices, so that no one numbering favours the program.
    relabel: true
    # memory_limit: 2 GB
    # To compare settings, add "{alpha}" to the command. Each value is then an algorithm:
    # parameters: {alpha: [0.1, 0.5]}
    # Its results are reused until a file in this folder changes, other than this spec and the graphs.
    # To narrow that, list what it reads:
    # depends_on: ["*.py"]

# A sample is a set of graphs that is summed up together.
samples:
  - id: random
    title: Random graphs with 50 vertices
    graphs:
      # Ten graphs for each edge probability p. 'vcrepro list' shows the other families.
      - {family: gnp, n: 50, p: 0.1..0.9 by 0.2, count: 10}
  # Your own graphs, in any format that 'vcrepro list' shows:
  # - id: my-graphs
  #   graphs:
  #     - files: graphs/*
  #       optima: optima.csv  # Optional. Its columns are graph, then optimum or best_known.

# With no 'tables' and 'figures', you get the usual ones. To choose your own:
# tables:
#   - {id: sizes, kind: summary}
#   - {id: graphs, kind: per-graph, columns: [best, mean, time]}
#   - {id: tests, kind: pairwise, best_of: 10}
# figures:
#   - {id: errors, kind: mean-error, sample: random, headline: true}
#   - {id: by-density, kind: sweep, sample: random, x: p}
