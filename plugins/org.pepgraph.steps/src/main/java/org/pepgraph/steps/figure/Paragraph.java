package org.pepgraph.steps.figure;

/** Plain text. */
public record Paragraph(String text) implements Block {}
