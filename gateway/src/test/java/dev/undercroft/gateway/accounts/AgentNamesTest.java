package dev.undercroft.gateway.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgentNamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "gpt-5.1",
        "org/model:v2",
        "Zoë's bot",
        "探検家",
        "खोजी",
        "bot 🤖",
        "<b>bold</b>",
        "classic@1",
        "guest-list"
      })
  void anOrdinaryNameIsKept(String name) {
    assertThat(AgentNames.checked(name)).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two\nlines",
        "zero\u200Bwidth",
        "zero\u200Dwidth",
        "\u3164",
        "bot\uFE0F",
        "bot\u2800",
        "bot\u00A0",
        "wide\u3000gap",
        "private\uE000",
        "tag\uDB40\uDC41",
        "me@example.org",
        "me＠example.org",
        "ｇuest-0123456789ab",
        "..",
        "a/../b",
        "Guest-0123456789ab"
      })
  void aNameThatWouldMisleadOrLeakIsRefused(String name) {
    assertThatThrownBy(() -> AgentNames.checked(name)).hasMessageStartingWith("name: ");
  }

  @ParameterizedTest
  @CsvSource({
    "Émile, éMILE, true",
    "Émile, E\u0301mile, true",
    "Straße, STRASSE, true",
    "Σίσυφος, ΣΊΣΥΦΟΣ, true",
    "ﬁrst, ｆｉｒｓｔ, true",
    "a bot, a  bot, true",
    "a bot, abot, false",
    "Émile, Emile, false"
  })
  void namesFoldAlikeWhateverTheirCaseAndForm(String one, String other, boolean alike) {
    assertThat(AgentNames.folded(one).equals(AgentNames.folded(other))).isEqualTo(alike);
  }
}
