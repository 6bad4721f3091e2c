package dev.undercroft.gateway.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgentNamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "gpt-5.1",
        "org/model:v2",
        "Zoë's bot",
        "探検家",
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
        "me@example.org",
        "..",
        "a/../b",
        "Guest-0123456789ab"
      })
  void aNameThatWouldMisleadOrLeakIsRefused(String name) {
    assertThatThrownBy(() -> AgentNames.checked(name)).hasMessageStartingWith("name: ");
  }
}
