package org.dmin.code.symmetry;

import java.util.Arrays;
import java.util.function.LongPredicate;

/**
 * An ordered partition of a graph's vertices into cells, which can be refined and taken back. A
 * cell is named by the place where it starts. Where cells lie and how they split depends on the
 * graph's shape alone, never on the numbers of its vertices.
 */
final class Partition {
  private final int[][] neighbours;
  private final int[] order;
  private final int[] place;
  private final int[] cellOf;
  private final int[] end;

  /** The cells in the order of their making, to be merged again from the last. */
  private final int[] made;

  private int cells;
  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;

  /**
   * For each vertex, its neighbours in the splitting cell; for each cell, its vertices with any.
   */
  private final int[] hits;

  private final int[] touched;
  private final int[] touchedCells;
  private final int[] splitter;
  private final long[] keys;
  private long work;

  /** The partition by colour, not yet refined. */
  Partition(int[][] neighbours, int[] colours) {
    int size = neighbours.length;
    this.neighbours = neighbours;
    order = new int[size];
    place = new int[size];
    cellOf = new int[size];
    end = new int[size];
    made = new int[size];
    queue = new int[size];
    queued = new boolean[size];
    hits = new int[size];
    touched = new int[size];
    touchedCells = new int[size];
    splitter = new int[size];
    keys = new long[size];
    for (int v = 0; v < size; v++) {
      keys[v] = (long) colours[v] << 32 | v;
    }
    Arrays.sort(keys);
    int start = 0;
    for (int i = 0; i < size; i++) {
      put((int) keys[i], i);
      if (i + 1 == size || keys[i + 1] >> 32 != keys[i] >> 32) {
        makeCell(start, i + 1);
        enqueue(start);
        start = i + 1;
      }
    }
  }

  int cells() {
    return cells;
  }

  boolean discrete() {
    return cells == order.length;
  }

  /** About the number of edges and vertices looked at so far. */
  long work() {
    return work;
  }

  /** The vertices, cell after cell. */
  int[] order() {
    work += order.length;
    return order.clone();
  }

  /** The vertices of a cell, ascending. */
  int[] members(int cell) {
    int[] members = Arrays.copyOfRange(order, cell, end[cell]);
    Arrays.sort(members);
    work += members.length;
    return members;
  }

  /** The first of the largest cells: singling out a vertex there refines the most. */
  int largestCell() {
    int largest = 0;
    for (int cell = 0; cell < order.length; cell = end[cell]) {
      if (end[cell] - cell > end[largest] - largest) {
        largest = cell;
      }
    }
    work += cells;
    return largest;
  }

  /** Whether there are so many cells, and one of several vertices starts at this place. */
  boolean splittable(int count, int cell) {
    return cells == count && cellOf[order[cell]] == cell && end[cell] > cell + 1;
  }

  /** Gives a vertex a cell of its own. */
  void singleOut(int vertex) {
    int cell = cellOf[vertex];
    int last = --end[cell];
    swap(vertex, last);
    makeCell(last, last + 1);
    enqueue(last);
  }

  /**
   * Splits cells until the vertices of each have equally many neighbours in every cell.
   *
   * @param trace told a hash of each round's splits; false gives up
   * @return whether it ran to the end
   */
  boolean refine(LongPredicate trace) {
    boolean agreed = true;
    while (waiting > 0) {
      int cell = queue[head];
      head = (head + 1) % queue.length;
      waiting--;
      queued[cell] = false;
      if (agreed && !discrete()) {
        agreed = trace.test(splitBy(cell));
      }
    }
    return agreed;
  }

  /** Merges the newest cells back, until so many are left. */
  void undo(int cellsLeft) {
    while (cells > cellsLeft) {
      int cell = made[--cells];
      int before = cellOf[order[cell - 1]];
      for (int i = cell; i < end[cell]; i++) {
        cellOf[order[i]] = before;
      }
      end[before] = end[cell];
    }
  }

  private long splitBy(int cell) {
    int size = end[cell] - cell;
    System.arraycopy(order, cell, splitter, 0, size);
    int count = 0;
    for (int i = 0; i < size; i++) {
      work += 1 + neighbours[splitter[i]].length;
      for (int v : neighbours[splitter[i]]) {
        if (hits[v]++ == 0) {
          int other = cellOf[v];
          if (touched[other]++ == 0) {
            touchedCells[count++] = other;
          }
          swap(v, end[other] - touched[other]);
        }
      }
    }
    Arrays.sort(touchedCells, 0, count);
    long hash = cell;
    for (int i = 0; i < count; i++) {
      hash = split(touchedCells[i], hash);
    }
    return hash;
  }

  /** Splits a cell by hits. Those vertices that have any lie at its end. */
  private long split(int cell, long hash) {
    int stop = end[cell];
    int from = stop - touched[cell];
    touched[cell] = 0;
    for (int i = from; i < stop; i++) {
      keys[i] = (long) hits[order[i]] << 32 | order[i];
      hits[order[i]] = 0;
    }
    Arrays.sort(keys, from, stop);
    int firstNew = cells;
    int start = from;
    for (int i = from; i < stop; i++) {
      put((int) keys[i], i);
      if (i + 1 == stop || keys[i + 1] >> 32 != keys[i] >> 32) {
        hash = Long.rotateLeft(hash, 23) * 0x9E3779B97F4A7C15L + (keys[i] >> 32 << 32) + start;
        if (start > cell) {
          end[cell] = Math.min(end[cell], start);
          makeCell(start, i + 1);
        }
        start = i + 1;
      }
    }
    enqueueParts(cell, firstNew);
    return hash;
  }

  /** Hits in the largest part follow from those in the others, unless the whole is still due. */
  private void enqueueParts(int cell, int firstNew) {
    int spared = cell;
    for (int i = firstNew; i < cells && !queued[cell]; i++) {
      if (end[made[i]] - made[i] > end[spared] - spared) {
        spared = made[i];
      }
    }
    if (spared != cell) {
      enqueue(cell);
    }
    for (int i = firstNew; i < cells; i++) {
      if (made[i] != spared) {
        enqueue(made[i]);
      }
    }
  }

  private void makeCell(int start, int stop) {
    made[cells++] = start;
    end[start] = stop;
    for (int i = start; i < stop; i++) {
      cellOf[order[i]] = start;
    }
  }

  private void enqueue(int cell) {
    queued[cell] = true;
    queue[(head + waiting++) % queue.length] = cell;
  }

  private void swap(int vertex, int to) {
    put(order[to], place[vertex]);
    put(vertex, to);
  }

  private void put(int vertex, int at) {
    order[at] = vertex;
    place[vertex] = at;
  }
}
