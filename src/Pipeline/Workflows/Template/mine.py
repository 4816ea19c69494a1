"""An example heuristic. Put yours in find_cover, or replace this file with a program in any language."""
import random
import sys


def find_cover(neighbours, edges, rng):
    """Returns a set of vertices that holds an end of every edge. Draw every random choice from rng."""
    cover = set()
    for u, v in rng.sample(edges, len(edges)):
        if u not in cover and v not in cover:
            cover.add(u if len(neighbours[u]) >= len(neighbours[v]) else v)
    return cover


def main():
    seed, trials = int(sys.argv[1]), int(sys.argv[2])

    # The graph is "p td n m", then a line "u v" for each edge. The vertices are 1 to n.
    n = int(sys.stdin.readline().split()[2])
    edges = [tuple(map(int, line.split())) for line in sys.stdin]
    neighbours = {v: [] for v in range(1, n + 1)}
    for u, v in edges:
        neighbours[u].append(v)
        neighbours[v].append(u)

    # Each cover is "s vc n size", then one vertex a line.
    rng = random.Random(seed)
    for _ in range(trials):
        cover = find_cover(neighbours, edges, rng)
        print("\n".join([f"s vc {n} {len(cover)}", *map(str, cover)]))


if __name__ == "__main__":
    main()
