package dev.undercroft.cli.checks;

import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * What the test runners reported, in the JUnit XML that all four write. A skipped test counts as a
 * failed one.
 */
public record JunitReports(int passed, List<String> failed) {
  private static final List<String> BAD_ENDINGS = List.of("failure", "error", "skipped");

  /** Reads every XML file at or beneath the paths. */
  public static JunitReports in(List<Path> paths) {
    int passed = 0;
    List<String> failed = new ArrayList<>();
    for (Path file : paths.stream().flatMap(path -> Folders.walk(path).stream()).toList()) {
      if (!file.toString().endsWith(".xml")) {
        continue;
      }
      NodeList tests = testsIn(file);
      for (int i = 0; i < tests.getLength(); i++) {
        Element test = (Element) tests.item(i);
        String name = test.getAttribute("classname") + " " + test.getAttribute("name");
        List<String> endings =
            BAD_ENDINGS.stream()
                .filter(tag -> test.getElementsByTagName(tag).getLength() > 0)
                .toList();
        if (endings.isEmpty()) {
          passed++;
        } else {
          failed.add(endings.get(0) + ": " + name);
        }
      }
    }
    return new JunitReports(passed, failed);
  }

  private static NodeList testsIn(Path file) {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getElementsByTagName("testcase");
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new Failure("cannot read the report " + file, e);
    }
  }
}
