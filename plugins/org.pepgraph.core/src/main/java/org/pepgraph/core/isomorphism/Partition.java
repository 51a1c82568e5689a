package org.pepgraph.core.isomorphism;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.pepgraph.core.incidence.IntLists;

/**
 * An ordered partition of a graph's vertices that is refined until it is equitable, in O(m log n)
 * (Paige and Tarjan 1987), and can be split further and restored. A cell is named by its first
 * position. Which cells arise, and where, does not depend on how the vertices are numbered.
 */
final class Partition {
  /** Hears a summary of each refinement step, and may stop the refinement by returning false. */
  interface Trace {
    boolean step(long summary);
  }

  static final Trace UNTRACED = summary -> true;

  private final Effort effort;
  private final IntLists neighbours;
  private final int[] vertices;
  private final int[] positions;
  private final int[] cellOf;
  private final int[] cellSizes;
  private int cells;

  /** Each split so far, as the new cell and then the cell that it left. */
  private final IntArrayList splits = new IntArrayList();

  private final IntArrayList splitters = new IntArrayList();
  private final boolean[] waiting;
  private final int[] hits;
  private final int[] hitInCell;
  private final IntArrayList hitCells = new IntArrayList();
  private final IntComparator byHits;

  /** The coarsest equitable partition that respects the colours, with cells in colour order. */
  Partition(ColouredGraph graph, Effort effort) {
    int size = graph.size();
    this.effort = effort;
    // This stands for the sorting here and for the copies that each new graph took.
    effort.spend(10L * (size + graph.neighbours().total()));
    int[] colours = graph.colours();
    neighbours = graph.neighbours();
    vertices = new int[size];
    Arrays.setAll(vertices, vertex -> vertex);
    IntArrays.stableSort(vertices, (a, b) -> Integer.compare(colours[a], colours[b]));
    positions = ColouredGraph.inverse(vertices);
    cellOf = new int[size];
    cellSizes = new int[size];
    waiting = new boolean[size];
    hits = new int[size];
    hitInCell = new int[size];
    byHits = (a, b) -> Integer.compare(hits[a], hits[b]);
    int cell = 0;
    for (int at = 0; at < size; at++) {
      if (at == 0 || colours[vertices[at]] != colours[vertices[at - 1]]) {
        cell = at;
        cells++;
        await(cell);
      }
      cellOf[vertices[at]] = cell;
      cellSizes[cell]++;
    }
    refine(UNTRACED);
  }

  boolean isDiscrete() {
    return cells == vertices.length;
  }

  int cellOf(int vertex) {
    return cellOf[vertex];
  }

  int cellSize(int cell) {
    return cellSizes[cell];
  }

  int vertexAt(int position) {
    return vertices[position];
  }

  int[] order() {
    return vertices.clone();
  }

  int[] colours() {
    return cellOf.clone();
  }

  /** The vertices of the first smallest, or first largest, of the cells that have several. */
  int[] openCell(boolean largest) {
    int sign = largest ? -1 : 1;
    int best = -1;
    for (int cell = 0; cell < vertices.length; cell += cellSizes[cell]) {
      if (cellSizes[cell] > 1 && (best < 0 || sign * cellSizes[cell] < sign * cellSizes[best])) {
        best = cell;
      }
    }
    return Arrays.copyOfRange(vertices, best, best + cellSizes[best]);
  }

  /** Gives a vertex a cell of its own and refines. Returns false if the trace stopped that. */
  boolean individualise(int vertex, Trace trace) {
    int cell = cellOf[vertex];
    if (cellSizes[cell] == 1) {
      return true;
    }
    int last = cell + cellSizes[cell] - 1;
    moveTo(vertex, last);
    splitOff(cell, last, last + 1);
    await(last);
    return refine(trace);
  }

  /** The present state, for {@link #restore}. */
  int mark() {
    return splits.size();
  }

  void restore(int mark) {
    while (splits.size() > mark) {
      int parent = splits.popInt();
      int cell = splits.popInt();
      for (int at = cell; at < cell + cellSizes[cell]; at++) {
        cellOf[vertices[at]] = parent;
      }
      cellSizes[parent] += cellSizes[cell];
      cells--;
    }
  }

  private boolean refine(Trace trace) {
    boolean going = true;
    for (int next = 0; next < splitters.size(); next++) {
      int splitter = splitters.getInt(next);
      waiting[splitter] = false;
      going = going && (isDiscrete() || trace.step(splitBy(splitter)));
    }
    splitters.clear();
    return going && trace.step(cells);
  }

  /** Splits every cell by its vertices' numbers of neighbours in the splitter. */
  private long splitBy(int splitter) {
    int end = splitter + cellSizes[splitter];
    for (int at = splitter; at < end; at++) {
      int vertex = vertices[at];
      effort.spend(1 + neighbours.size(vertex));
      for (int i = neighbours.size(vertex) - 1; i >= 0; i--) {
        int other = neighbours.get(vertex, i);
        if (hits[other]++ == 0) {
          // Hit vertices gather at the end of their cell, so the others need no visit.
          int cell = cellOf[other];
          if (hitInCell[cell]++ == 0) {
            hitCells.add(cell);
          }
          moveTo(other, cell + cellSizes[cell] - hitInCell[cell]);
        }
      }
    }
    Arrays.sort(hitCells.elements(), 0, hitCells.size());
    long summary = splitter;
    for (int i = 0; i < hitCells.size(); i++) {
      summary = summary * 0x9E3779B97F4A7C15L + split(hitCells.getInt(i));
    }
    hitCells.clear();
    return summary;
  }

  private long split(int cell) {
    int end = cell + cellSizes[cell];
    int firstHit = end - hitInCell[cell];
    hitInCell[cell] = 0;
    IntArrays.quickSort(vertices, firstHit, end, byHits);
    long summary = cell;
    int from = firstHit;
    for (int at = firstHit; at < end; at++) {
      positions[vertices[at]] = at;
      if (at + 1 == end || hits[vertices[at + 1]] != hits[vertices[at]]) {
        summary = (summary * 1_000_003 + from) * 1_000_003 + hits[vertices[at]];
        if (from > cell) {
          splitOff(cell, from, at + 1);
        }
        from = at + 1;
      }
      hits[vertices[at]] = 0;
    }
    awaitPieces(cell, end);
    return summary;
  }

  /** Unless the whole cell was waiting, its largest piece tells nothing new (Hopcroft 1971). */
  private void awaitPieces(int cell, int end) {
    int skipped = cell;
    if (!waiting[cell]) {
      for (int piece = cell; piece < end; piece += cellSizes[piece]) {
        skipped = cellSizes[piece] > cellSizes[skipped] ? piece : skipped;
      }
    }
    for (int piece = cell; piece < end; piece += cellSizes[piece]) {
      if (piece != skipped) {
        await(piece);
      }
    }
  }

  private void splitOff(int cell, int from, int to) {
    for (int at = from; at < to; at++) {
      cellOf[vertices[at]] = from;
    }
    cellSizes[from] = to - from;
    cellSizes[cell] -= to - from;
    cells++;
    splits.add(from);
    splits.add(cell);
  }

  private void await(int cell) {
    waiting[cell] = true;
    splitters.add(cell);
  }

  private void moveTo(int vertex, int position) {
    int displaced = vertices[position];
    vertices[positions[vertex]] = displaced;
    positions[displaced] = positions[vertex];
    vertices[position] = vertex;
    positions[vertex] = position;
  }
}
