package org.pepgraph.core.containers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The parts in the zip of a workbook, found through their relationships (ECMA-376, part 2). */
final class WorkbookParts {
  private static final String SAVE = " Save it as .xlsx or as text.";

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();
  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<Link> links;
  private boolean from1904;

  private record Link(String id, String type, String target) {}

  WorkbookParts(ZipFile zip) {
    this.zip = zip;
    zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
    if (entries.containsKey("mimetype") && entries.containsKey("content.xml")) {
      throw new Unreadable("this is an OpenDocument file (.ods)." + SAVE);
    } else if (entries.containsKey("xl/workbook.bin")) {
      throw new Unreadable("this is a binary Excel workbook (.xlsb)." + SAVE);
    }
    String main = target(links(""), "officeDocument").orElse("xl/workbook.xml");
    if (!entries.containsKey(key(main))) {
      throw noWorkbook();
    }
    Limit.WORKBOOK_BYTES.check(
        entries.values().stream().mapToLong(ZipEntry::getSize).reduce(0, Math::addExact));
    links = links(main);
    readSheets(main);
  }

  private static Unreadable noWorkbook() {
    return new Unreadable(
        "this zip file is not an Excel workbook. If it holds a table, unpack it.");
  }

  private void readSheets(String main) {
    Map<String, String> targets = new HashMap<>();
    links.forEach(link -> targets.put(link.id(), link.target()));
    try (PartXml xml = open(main, Limit.INDEX_BYTES)) {
      if (!xml.nextWithin(0) || !xml.name().equals("workbook")) {
        throw noWorkbook();
      }
      while (xml.nextWithin(0)) {
        if (xml.name().equals("sheet")) {
          sheets.put(
              PartXml.unescape(xml.attribute("name")),
              targets.getOrDefault(xml.attribute("id"), ""));
        } else if (xml.name().equals("workbookPr") && xml.depth() == 2) {
          from1904 = xml.attribute("date1904").matches("1|true");
        }
      }
    }
  }

  private List<Link> links(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Link> found = new ArrayList<>();
    if (entries.containsKey(key(list))) {
      try (PartXml xml = open(list, Limit.INDEX_BYTES)) {
        while (xml.nextWithin(0)) {
          String target = xml.attribute("Target");
          if (!target.isEmpty()) {
            String path = target.startsWith("/") ? target : folder + target;
            found.add(new Link(xml.attribute("Id"), xml.attribute("Type"), path));
          }
        }
      }
    }
    return found;
  }

  private static Optional<String> target(List<Link> links, String type) {
    return links.stream()
        .filter(link -> link.type().endsWith("/" + type))
        .map(Link::target)
        .findFirst();
  }

  /** Names of parts ignore case, and some writers use backslashes or relative steps. */
  private static String key(String name) {
    List<String> steps = new ArrayList<>();
    for (String step : name.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
      if (step.equals("..") && !steps.isEmpty()) {
        steps.remove(steps.size() - 1);
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private PartXml open(String part, Limit limit) {
    ZipEntry entry = entries.get(key(part));
    if (entry == null) {
      throw Unreadable.damaged();
    }
    limit.check(entry.getSize());
    return new PartXml(zip, entry);
  }

  List<String> sheets() {
    return List.copyOf(sheets.keySet());
  }

  PartXml sheet(String name) {
    return open(sheets.getOrDefault(name, ""), Limit.WORKBOOK_BYTES);
  }

  /** The texts that cells refer to by number. */
  List<String> sharedStrings() {
    List<String> strings = new ArrayList<>();
    HeapShare heap = new HeapShare();
    read(
        "sharedStrings",
        Limit.SHARED_STRING_BYTES,
        xml -> {
          while (xml.nextWithin(0)) {
            if (xml.name().equals("si")) {
              String text = xml.richText();
              // The object, its array and its place in the list; two bytes for a character at most.
              heap.take(56 + 2L * text.length());
              strings.add(text);
            }
          }
        });
    return strings;
  }

  DateStyles dateStyles() {
    DateStyles styles = new DateStyles(from1904);
    read("styles", Limit.INDEX_BYTES, styles::read);
    return styles;
  }

  /** Some writers list a part that they have no use for, and leave it out. */
  private void read(String type, Limit limit, Consumer<PartXml> reader) {
    Optional<String> part = target(links, type).filter(name -> entries.containsKey(key(name)));
    if (part.isPresent()) {
      try (PartXml xml = open(part.get(), limit)) {
        reader.accept(xml);
      }
    }
  }
}
