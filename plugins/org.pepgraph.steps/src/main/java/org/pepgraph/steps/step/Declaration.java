package org.pepgraph.steps.step;

import java.util.List;

/**
 * All that users see of a step before it runs. Texts are plain; a blank line parts paragraphs.
 *
 * @param summary one sentence
 * @param sections the settings, grouped as in the dialog
 */
public record Declaration(
    String name,
    String summary,
    String help,
    List<Input> inputs,
    List<Section> sections,
    List<Output> outputs,
    List<Picture> pictures,
    List<View> views) {

  public Declaration(
      String name,
      String summary,
      String help,
      List<Input> inputs,
      List<Section> sections,
      List<Output> outputs) {
    this(name, summary, help, inputs, sections, outputs, List.of(), List.of());
  }

  /** This declaration with image ports and views. */
  public Declaration showing(List<Picture> pictures, List<View> views) {
    return new Declaration(name, summary, help, inputs, sections, outputs, pictures, views);
  }

  public Declaration withSections(List<Section> sections) {
    return new Declaration(name, summary, help, inputs, sections, outputs, pictures, views);
  }

  /** Settings that belong together. */
  public record Section(String title, List<Setting<?>> settings) {
    public static Section of(String title, Setting<?>... settings) {
      return new Section(title, List.of(settings));
    }
  }

  public List<Setting<?>> settings() {
    return sections.stream().flatMap(section -> section.settings().stream()).toList();
  }
}
