package org.pepgraph.steps.step;

/** An input port. */
public record Input(String name, String help, Kind kind, boolean optional) {
  /** What the port carries. */
  public enum Kind {
    TABLE,
    /** Files, as OpenMS and PIA nodes pass them. */
    FILES
  }

  public static Input table(String name, String help) {
    return new Input(name, help, Kind.TABLE, false);
  }

  public static Input optionalTable(String name, String help) {
    return new Input(name, help, Kind.TABLE, true);
  }

  public static Input optionalFiles(String name, String help) {
    return new Input(name, help, Kind.FILES, true);
  }
}
