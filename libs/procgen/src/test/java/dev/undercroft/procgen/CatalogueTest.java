package dev.undercroft.procgen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Stored games are verified by making their dungeons again, so a released line may never change.
 */
class CatalogueTest {
  private static final Path PINNED = Path.of("src/test/resources/catalogue.txt");

  /** This JDK, and any of 17 or later that is installed beside it. */
  static List<Path> jdks() throws IOException {
    Set<Path> homes = new TreeSet<>();
    try (var siblings =
        Files.newDirectoryStream(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home : siblings) {
        Path release = home.resolve("release");
        if (Files.isRegularFile(release)
            && Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
                .matcher(Files.readString(release))
                .find()) {
          homes.add(home.toRealPath());
        }
      }
    }
    return List.copyOf(homes);
  }

  @Test
  void everySeedGivesItsPinnedMap() throws IOException {
    Path actual = Files.writeString(Path.of("target/catalogue.txt"), Catalogue.text());
    assertThat(actual)
        .as("for an unreleased version, copy %s to %s", actual, PINNED)
        .usingCharset(UTF_8)
        .hasSameTextualContentAs(PINNED, UTF_8);
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void soDoesEveryJdkInATurkishLocale(Path jdk) throws IOException {
    Process java =
        new ProcessBuilder(
                jdk.resolve("bin/java").toString(),
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Catalogue.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo(Files.readString(PINNED));
  }
}
