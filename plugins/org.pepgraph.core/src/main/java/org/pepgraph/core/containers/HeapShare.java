package org.pepgraph.core.containers;

/** Counts the memory that a reader holds, and keeps it to half of the heap. */
final class HeapShare {
  private final long most = Runtime.getRuntime().maxMemory() / 2;
  private long held;

  void take(long bytes) {
    held += bytes;
    if (held > most) {
      throw new Unreadable(
          "reading this needs more than half of Java's memory ("
              + (most >> 19)
              + " MB). Raise -Xmx, or export the table as text.");
    }
  }

  void release(long bytes) {
    held -= bytes;
  }
}
