"use strict";
/**
 * The x of each node of a drawing: its own or, if it has none, its place in one of two rows. The
 * rows are ordered as the Java class TwoRows orders them.
 */
function positions({ nodes, links }) {
  const SWEEPS = 3;
  if (!nodes.length || nodes[0].x !== undefined) return nodes.map(node => node.x);
  const all = nodes.map((_, i) => i);
  const rows = [0, 1].map(y => all.filter(i => nodes[i].y === y));
  const neighbours = nodes.map(() => []);
  for (const { from, to } of links) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }

  function breadthFirst(start) {
    const reached = new Set([start]);
    reached.forEach(node => neighbours[node].forEach(next => reached.add(next)));
    const [rank, next] = [[], [0, 0]];
    new Set([...reached, ...all]).forEach(node => { rank[node] = next[nodes[node].y]++; });
    return rank;
  }

  function follow(rank, free) {
    const centre = node => neighbours[node].reduce((sum, other) => sum + rank[other], 0) / neighbours[node].length;
    const order = (a, b) => centre(a) - centre(b) || (neighbours[b].length % 2) - (neighbours[a].length % 2) || rank[a] - rank[b];
    [...free].sort(order).forEach((node, i) => { rank[node] = i; });
  }

  let [best, fewest] = [[], Infinity];
  for (const start of rows[0]) {
    const rank = breadthFirst(start);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      follow(rank, rows[1]);
      follow(rank, rows[0]);
    }
    const crossings = links.reduce((sum, one) => sum +
      links.filter(other => rank[one.from] < rank[other.from] && rank[one.to] > rank[other.to]).length, 0);
    if (crossings < fewest) [best, fewest] = [rank, crossings];
  }
  return all.map(node => (best[node] + 0.5) / rows[nodes[node].y].length);
}
