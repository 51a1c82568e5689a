package org.pepgraph.steps.step;

/** An output port that carries a figure as an image. These ports follow the table ports. */
public record Picture(String name, String help) {}
