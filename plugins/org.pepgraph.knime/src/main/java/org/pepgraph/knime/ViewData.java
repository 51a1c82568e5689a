package org.pepgraph.knime;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.pepgraph.core.input.InputException;
import org.pepgraph.steps.figure.FigureJson;
import org.pepgraph.steps.figure.Paragraph;
import org.pepgraph.steps.figure.Section;

/** What the views of an executed node show. It is saved with the workflow, a file per view. */
record ViewData(List<List<Section>> views) {
  static final ViewData NONE = new ViewData(List.of());

  List<Section> sections(int view) {
    return view < views.size() ? views.get(view) : notice("The node has not run.");
  }

  void save(File folder) throws IOException {
    for (int view = 0; view < views.size(); view++) {
      try (OutputStream bytes = Files.newOutputStream(file(folder, view));
          Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(new GZIPOutputStream(bytes), StandardCharsets.UTF_8))) {
        FigureJson.write(views.get(view), out);
      }
    }
  }

  /** A view that cannot be read says so, as failing would cost the user the node's tables too. */
  static ViewData load(File folder, int count) {
    List<List<Section>> views = new ArrayList<>();
    for (int view = 0; view < count; view++) {
      try (InputStream bytes = Files.newInputStream(file(folder, view));
          Reader in = new InputStreamReader(new GZIPInputStream(bytes), StandardCharsets.UTF_8)) {
        views.add(FigureJson.read(in));
      } catch (IOException e) {
        views.add(
            notice(
                "The saved view cannot be read. Reset the node and run it again.\n\n"
                    + InputException.describe(e)));
      }
    }
    return new ViewData(views);
  }

  private static Path file(File folder, int view) {
    return folder.toPath().resolve("view-" + view + ".json.gz");
  }

  private static List<Section> notice(String text) {
    return List.of(Section.of("", new Paragraph(text)));
  }
}
