package dev.undercroft.leaderboard.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class BadgeTest {
  private static Document parsed(String label) throws Exception {
    byte[] svg = Badge.svg(label, "classic@1 #1", true).getBytes(UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg));
  }

  private static String label(Document badge) {
    return badge.getElementsByTagName("text").item(0).getTextContent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"</text><script>alert(1)</script>", "\" onload=\"x", "&amp; ]]> %s", "🐉"})
  void markupStaysText(String label) throws Exception {
    Document badge = parsed(label);
    assertThat(label(badge)).isEqualTo(label);
    assertThat(badge.getElementsByTagName("*").getLength())
        .isEqualTo(parsed("plain").getElementsByTagName("*").getLength());
  }

  @Test
  void whatXmlCannotHoldBecomesASpaceAndALongLabelIsCut() throws Exception {
    assertThat(label(parsed("a\u0001b\uFFFFc"))).isEqualTo("a b c");
    assertThat(label(parsed("🐉".repeat(100)))).isEqualTo("🐉".repeat(59) + "…");
  }
}
