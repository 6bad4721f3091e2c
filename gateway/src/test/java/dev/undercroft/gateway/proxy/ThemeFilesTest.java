package dev.undercroft.gateway.proxy;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeFilesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x7k2a/login/undercroft/css/undercroft.css",
        "x7k2a/login/undercroft/js/passwordVisibility.js",
        "x7k2a/common/keycloak/vendor/rfc4648/rfc4648.js"
      })
  void aStaticFileIsForwarded(String rest) {
    assertThatNoException().isThrownBy(() -> ThemeFiles.require("/auth/resources/" + rest));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "undercroft/login/en",
        "undercroft/login/en.css",
        "undercroft/login/en%2Fa.css",
        "x7k2a/admin/keycloak.v2/assets/main.js",
        "x7k2a/login/undercroft/theme.properties"
      })
  void nothingElseIs(String rest) {
    assertThatThrownBy(() -> ThemeFiles.require("/auth/resources/" + rest))
        .hasMessage("No such route.");
  }
}
