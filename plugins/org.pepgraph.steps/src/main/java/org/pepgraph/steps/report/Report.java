package org.pepgraph.steps.report;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.pepgraph.steps.figure.Block;
import org.pepgraph.steps.figure.FigureJson;
import org.pepgraph.steps.figure.Listing;
import org.pepgraph.steps.figure.Paragraph;
import org.pepgraph.steps.figure.Section;
import org.pepgraph.steps.step.Version;

/**
 * Sections as one HTML file that needs no network. Text and tables stand in it as HTML. Figures are
 * packed as data, which the page's script draws.
 */
public record Report(String title, List<Section> sections) {
  private static final List<String> SCRIPTS =
      List.of("echarts.min.js", "rows.js", "figure.js", "page.js", "atlas.js", "start.js");

  /** The browser enforces that the page loads nothing. */
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
      style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      <link rel="icon" href="data:,">
      """;

  /** This report, closed by a section with the version and the given inputs and settings. */
  public Report withProvenance(Map<String, String> facts) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Pepgraph version", Version.NUMBER));
    facts.forEach((name, value) -> rows.add(List.of(name, value)));
    List<Section> all = new ArrayList<>(sections);
    all.add(Section.of("Inputs and settings", new Listing(List.of("Item", "Value"), rows)));
    return new Report(title, all);
  }

  public void writeTo(OutputStream out) throws IOException {
    print(out, HEAD + "<title>" + escape(title) + "</title>\n<style>\n");
    copy("report.css", out);
    StringBuilder html = new StringBuilder("</style>\n</head>\n<body>\n");
    List<Block> drawn = body(html);
    print(out, html + "<script id=\"data\" type=\"application/octet-stream\">");
    out.write(Base64.getEncoder().encode(pack(drawn)));
    for (String script : SCRIPTS) {
      print(out, "</script>\n<script>\n");
      copy(script, out);
    }
    print(out, "</script>\n</body>\n</html>\n");
  }

  /** Writes the page with a place for each block that the script draws, and returns those. */
  private List<Block> body(StringBuilder html) {
    html.append("<h1>").append(escape(title)).append("</h1>\n<nav>");
    for (int i = 0; i < sections.size(); i++) {
      html.append("<a href=\"#section-" + i + "\">" + escape(sections.get(i).title()) + "</a> ");
    }
    html.append("</nav>\n<noscript><p>The figures need JavaScript.</p></noscript>\n");
    List<Block> drawn = new ArrayList<>();
    for (int i = 0; i < sections.size(); i++) {
      html.append("<section id=\"section-" + i + "\">\n");
      html.append("<h2>" + escape(sections.get(i).title()) + "</h2>\n");
      for (Block block : sections.get(i).blocks()) {
        if (block instanceof Paragraph paragraph) {
          html.append("<p>" + escape(paragraph.text()) + "</p>\n");
        } else if (block instanceof Listing listing) {
          html.append("<div class=\"listing\"><table>\n<thead>");
          row(html, "th", listing.header());
          html.append("</thead>\n<tbody>\n");
          listing.rows().forEach(cells -> row(html, "td", cells));
          html.append("</tbody></table></div>\n");
        } else {
          html.append("<div class=\"block\"></div>\n");
          drawn.add(block);
        }
      }
      html.append("</section>\n");
    }
    return drawn;
  }

  private static void row(StringBuilder html, String tag, List<String> cells) {
    html.append("<tr>");
    for (String cell : cells) {
      html.append('<').append(tag).append('>').append(escape(cell));
    }
    html.append("</tr>\n");
  }

  private static byte[] pack(List<Block> blocks) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater fastest = new Deflater(Deflater.BEST_SPEED);
    try (Writer json =
        new BufferedWriter(
            new OutputStreamWriter(
                new DeflaterOutputStream(packed, fastest, 1 << 16), StandardCharsets.UTF_8))) {
      FigureJson.write(List.of(new Section("", blocks)), json);
    } finally {
      fastest.end();
    }
    return packed.toByteArray();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static void print(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private static void copy(String resource, OutputStream out) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Report.class.getResourceAsStream(resource), resource)) {
      in.transferTo(out);
    }
  }
}
