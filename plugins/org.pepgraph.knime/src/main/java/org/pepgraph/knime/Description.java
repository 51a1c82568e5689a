package org.pepgraph.knime;

import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.pepgraph.steps.step.Declaration;
import org.pepgraph.steps.step.Editor;
import org.pepgraph.steps.step.Input;
import org.pepgraph.steps.step.Output;
import org.pepgraph.steps.step.Picture;
import org.pepgraph.steps.step.Setting;
import org.pepgraph.steps.step.View;
import org.pepgraph.steps.table.Column;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes the node description that KNIME shows beside a node, from the step's declaration. */
final class Description {
  private static final String NAMESPACE = "http://knime.org/node/v4.1";

  private final Document document;

  private Description() {
    try {
      document = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  static Document of(Declaration declaration, String icon) {
    return new Description().write(declaration, icon);
  }

  private Document write(Declaration declaration, String icon) {
    Element node = add(document, "knimeNode");
    node.setAttribute("icon", icon);
    node.setAttribute("type", type(declaration));
    add(node, "name").setTextContent(declaration.name());
    add(node, "shortDescription").setTextContent(declaration.summary());

    Element full = add(node, "fullDescription");
    paragraphs(add(full, "intro"), declaration.summary() + "\n\n" + declaration.help());
    for (Declaration.Section section : declaration.sections()) {
      Element tab = named(full, "tab", section.title());
      for (Setting<?> setting : section.settings()) {
        option(named(tab, "option", setting.label()), setting);
      }
    }

    Element ports = add(node, "ports");
    for (int index = 0; index < declaration.inputs().size(); index++) {
      Input input = declaration.inputs().get(index);
      port(ports, "inPort", index, input.name(), input.help());
    }
    for (int index = 0; index < declaration.outputs().size(); index++) {
      Output output = declaration.outputs().get(index);
      columns(port(ports, "outPort", index, output.name(), output.help()), output);
    }

    int index = declaration.outputs().size();
    for (Picture picture : declaration.pictures()) {
      port(ports, "outPort", index++, picture.name(), picture.help());
    }

    if (!declaration.views().isEmpty()) {
      Element views = add(node, "views");
      for (View view : declaration.views()) {
        port(views, "view", declaration.views().indexOf(view), view.name(), view.help());
      }
    }

    Element keywords = add(node, "keywords");
    for (String keyword : List.of("Pepgraph", "proteomics", "peptide", "protein")) {
      add(keywords, "keyword").setTextContent(keyword);
    }
    return document;
  }

  /** Gives the node its colour. */
  private static String type(Declaration declaration) {
    if (declaration.outputs().isEmpty()) {
      return declaration.views().isEmpty() ? "Sink" : "Visualizer";
    }
    return declaration.inputs().stream().allMatch(Input::optional) ? "Source" : "Manipulator";
  }

  private void option(Element option, Setting<?> setting) {
    paragraphs(option, setting.help());
    if (setting.editor() instanceof Editor.InputFiles) {
      paragraphs(option, FileList.HELP);
    } else if (setting.editor() instanceof Editor.OutputFile) {
      paragraphs(option, FileField.HELP);
    }
    Element facts = add(option, "p");
    if (!setting.defaultText().isEmpty()) {
      facts.appendChild(document.createTextNode("Default: " + setting.defaultText() + ". "));
    }
    facts.appendChild(document.createTextNode("Key for flow variables: "));
    add(facts, "tt").setTextContent(setting.key());
    PathVariables.key(setting)
        .ifPresent(
            key -> {
              facts.appendChild(document.createTextNode(", or for one of the type Path: "));
              add(facts, "tt").setTextContent(key);
            });
  }

  private Element port(Element ports, String tag, int index, String name, String help) {
    Element port = named(ports, tag, name);
    port.setAttribute("index", Integer.toString(index));
    paragraphs(port, help);
    return port;
  }

  private void columns(Element port, Output output) {
    if (output.columns().isEmpty()) {
      return;
    }
    paragraphs(port, output.base() == null ? "Columns:" : "Columns added to the input's:");
    Element list = add(port, "ul");
    for (Column column : output.columns()) {
      Element item = add(list, "li");
      add(item, "b").setTextContent(column.name());
      item.appendChild(document.createTextNode(" (" + typeName(column) + "): " + column.help()));
    }
  }

  private static String typeName(Column column) {
    return switch (column.type()) {
      case TEXT, OTHER -> "string";
      case INTEGER -> "integer";
      case NUMBER -> "double";
      case FLAG -> "boolean";
      case LIST, NODE_LIST -> "list of strings";
    };
  }

  private void paragraphs(Element parent, String text) {
    for (String paragraph : text.strip().split("\\n\\s*\\n", -1)) {
      add(parent, "p").setTextContent(paragraph.replace('\n', ' '));
    }
  }

  private Element named(Element parent, String tag, String name) {
    Element element = add(parent, tag);
    element.setAttribute("name", name);
    return element;
  }

  private Element add(Node parent, String tag) {
    Element element = document.createElementNS(NAMESPACE, tag);
    parent.appendChild(element);
    return element;
  }
}
