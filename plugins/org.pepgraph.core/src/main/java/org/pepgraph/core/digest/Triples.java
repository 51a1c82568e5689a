package org.pepgraph.core.digest;

import java.util.Arrays;

/**
 * Numbered rows of three ints. They lie in pages, so growing copies nothing and takes hardly more
 * memory than is in use.
 */
final class Triples {
  private static final int PAGE_BITS = 14;
  private static final int ROW = (1 << PAGE_BITS) - 1;

  private int[][] pages = new int[1][];
  private int count;

  int count() {
    return count;
  }

  /** Returns the number of the new row. */
  int add(int first, int second, int third) {
    int row = count++;
    if ((row & ROW) == 0) {
      addPage(row >>> PAGE_BITS);
    }
    int[] page = pages[row >>> PAGE_BITS];
    int at = 3 * (row & ROW);
    page[at] = first;
    page[at + 1] = second;
    page[at + 2] = third;
    return row;
  }

  private void addPage(int page) {
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    pages[page] = new int[3 << PAGE_BITS];
  }

  int get(int row, int column) {
    return pages[row >>> PAGE_BITS][3 * (row & ROW) + column];
  }

  void set(int row, int column, int value) {
    pages[row >>> PAGE_BITS][3 * (row & ROW) + column] = value;
  }
}
