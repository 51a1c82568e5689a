package org.pepgraph.steps.step;

/** A window that a node offers once it has run. It shows sections, each as a tab. */
public record View(String name, String help) {}
