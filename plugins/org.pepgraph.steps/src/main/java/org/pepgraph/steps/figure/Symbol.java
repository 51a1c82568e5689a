package org.pepgraph.steps.figure;

/** The shape of a node, a point or a key of a legend. */
public enum Symbol {
  CIRCLE,
  DIAMOND,
  SQUARE,
  TRIANGLE,
  /** A rounded box; as a node it grows to hold its label. */
  BOX,
  LINE,
  /** No shape: a key of this kind is a heading in its legend. */
  NONE
}
