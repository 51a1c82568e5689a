package org.pepgraph.steps.step;

import org.pepgraph.core.input.InputException;

/** An impossible setting. KNIME names it by its label, the command line by its flag. */
public final class SettingException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String key;
  private final String problem;

  public SettingException(Setting<?> setting, String problem) {
    super(setting.label() + ": " + problem);
    this.key = setting.key();
    this.problem = problem;
  }

  public String key() {
    return key;
  }

  public String problem() {
    return problem;
  }
}
