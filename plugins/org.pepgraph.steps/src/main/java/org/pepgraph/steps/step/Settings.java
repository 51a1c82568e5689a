package org.pepgraph.steps.step;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of settings, as text. A setting without a value has its default. Immutable. */
public final class Settings implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<String, String> texts;

  private Settings(Map<String, String> texts) {
    this.texts = texts;
  }

  /** These settings with one value changed. It is checked when it is read. */
  public Settings with(Setting<?> setting, String text) {
    Map<String, String> changed = new HashMap<>(texts);
    changed.put(setting.key(), text);
    return new Settings(changed);
  }

  /** These settings with the values, or else the defaults, that some settings have in others. */
  public Settings copying(Settings others, List<? extends Setting<?>> settings) {
    Map<String, String> changed = new HashMap<>(texts);
    settings.forEach(setting -> changed.put(setting.key(), others.text(setting)));
    return new Settings(changed);
  }

  public String text(Setting<?> setting) {
    return texts.getOrDefault(setting.key(), setting.defaultText());
  }

  /** The value, or a {@link SettingException} if its text is invalid. */
  public <T> T get(Setting<T> setting) {
    return setting.parse(text(setting));
  }

  /** Whether a record of a run should name the setting: it has an effect, and a value. */
  public boolean isWorthRecording(Setting<?> setting) {
    String text = text(setting);
    return !text.isEmpty() && !text.equals(ColumnChoice.AUTOMATIC) && isEnabled(setting);
  }

  /** Whether the setting has any effect, given the others. */
  public boolean isEnabled(Setting<?> setting) {
    return setting.condition().test(this);
  }
}
