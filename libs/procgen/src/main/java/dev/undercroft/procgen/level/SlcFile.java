package dev.undercroft.procgen.level;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Finds the levels of an SLC collection: XML in which a {@code Level} has an {@code L} a row. */
final class SlcFile {
  private static final Pattern ROW = Pattern.compile("<[Ll]>");

  private final int linesAbove;
  private final XMLStreamReader xml;

  private SlcFile(int linesAbove, XMLStreamReader xml) {
    this.linesAbove = linesAbove;
    this.xml = xml;
  }

  static boolean isOne(List<String> lines) {
    return lines.stream()
            .filter(line -> !line.isEmpty())
            .limit(1)
            .anyMatch(line -> line.strip().startsWith("<"))
        && lines.stream().anyMatch(ROW.asPredicate());
  }

  static List<Draft> split(List<String> lines) {
    // XML allows nothing before its declaration, but a pasted file often has blank lines there.
    int linesAbove = (int) lines.stream().takeWhile(String::isEmpty).count();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      var text = new StringReader(String.join("\n", lines).strip());
      return new SlcFile(linesAbove, factory.createXMLStreamReader(text)).levels();
    } catch (XMLStreamException broken) {
      int line = broken.getLocation() == null ? 1 : broken.getLocation().getLineNumber();
      String cause = String.valueOf(broken.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw new LevelFault(
          linesAbove + Math.max(1, line),
          null,
          "the XML is faulty: " + cause.replaceAll("\\s+", " "));
    }
  }

  private List<Draft> levels() throws XMLStreamException {
    List<Draft> drafts = new ArrayList<>();
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && isNamed("Level")) {
        drafts.add(level(drafts.size() + 1));
      }
    }
    return drafts;
  }

  private Draft level(int number) throws XMLStreamException {
    Line start = here();
    String title = "Level " + number;
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equalsIgnoreCase("Id")
          && !xml.getAttributeValue(i).isBlank()) {
        title = xml.getAttributeValue(i).strip();
      }
    }
    List<Line> rows = new ArrayList<>();
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !isNamed("Level")) {
      if (xml.isStartElement() && isNamed("L")) {
        rows.add(here().with(xml.getElementText()));
      }
    }
    return new SokobanLevel(Inspection.Format.SLC, title, rows.isEmpty() ? List.of(start) : rows);
  }

  private boolean isNamed(String name) {
    return xml.getLocalName().equalsIgnoreCase(name);
  }

  private Line here() {
    return new Line(linesAbove + xml.getLocation().getLineNumber(), "");
  }
}
