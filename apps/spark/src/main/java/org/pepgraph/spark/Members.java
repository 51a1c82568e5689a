package org.pepgraph.spark;

import java.io.Serializable;

/** The members of a group, without their list: the smallest, and how many there are. */
record Members(int first, int count) implements Serializable {
  Members plus(Members other) {
    return new Members(Math.min(first, other.first), count + other.count);
  }
}
