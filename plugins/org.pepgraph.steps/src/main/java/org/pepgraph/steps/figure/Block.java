package org.pepgraph.steps.figure;

/** A piece of a section. Views and the report can show every kind. */
public sealed interface Block permits Paragraph, Listing, Figure, Catalogue, Atlas {}
