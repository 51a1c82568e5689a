package org.pepgraph.steps.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pepgraph.steps.step.Execution;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.SettingException;

/** The two settings of a step that writes a file: where to, and whether it may replace one. */
public record Destination(Setting<String> file, Setting<Boolean> overwrite) {
  public static Destination of(String help, String... extensions) {
    return new Destination(
        Setting.named("output-file", "Output file", help).outputFile(List.of(extensions)),
        Setting.named(
                "overwrite",
                "Replace an existing file",
                "Otherwise the node fails if the file exists. Only a complete file replaces it.")
            .flag(false));
  }

  /** The place to write to. Ask before long work, as this refuses a file that must stay. */
  public Path target(Execution execution) {
    if (execution.get(file).isEmpty()) {
      throw new SettingException(file, "choose a file.");
    }
    Path target = execution.target(file);
    if (Files.isRegularFile(target) && !execution.get(overwrite)) {
      throw new SettingException(
          file, target + " exists. Choose another name, or tick '" + overwrite.label() + "'.");
    }
    return target;
  }

  /** Writes the file under another name, which it loses once it is complete. */
  public void write(Execution execution, StagedFiles.Content content) {
    try (StagedFiles staged = new StagedFiles()) {
      staged.write(target(execution), content);
      execution.monitor().checkCancelled();
      // Another node may have written it in the meantime.
      target(execution);
      staged.publish();
    }
  }
}
