package dev.undercroft.system.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.Main;
import dev.undercroft.cli.archive.ArchiveContents;
import dev.undercroft.cli.harness.Finished;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users receive. It reads the packaged jars, which {@code ./undercroft test} builds. */
class ShippedJarsTest {
  private static final Installation CHECKOUT = Installation.current();
  private static final Map<String, Path> ARCHIVE = ArchiveContents.of(CHECKOUT);
  private static final Path PLAY_JARS = CHECKOUT.resolve("cli/play/target/lib");

  private static final Pattern DEVELOPERS_CODE =
      Pattern.compile(
          "^(org/(junit|assertj|awaitility|openjdk/jmh)|com/(knuddels|tngtech)|io/quarkus/test/junit)/"
              + "|^dev/undercroft/(.*/)?(bench|checks|harness|upgrade|archive|testing)/"
              + "|^dev/undercroft/.*(Test|Benchmarks?)\\.class$");
  private static final Pattern SERVER_CODE =
      Pattern.compile(
          "^(org/(postgresql|apache/kafka)|io/(vertx|netty|quarkus))/"
              + "|^dev/undercroft/(service|events|cli/(stack|parts|backup))/");

  @TempDir Path folder;

  @Test
  void thePlayersJarsAreSmallAndHoldNoServerCode() {
    assertThat(entries(PLAY_JARS, SERVER_CODE)).isEmpty();
    assertThat(jars(PLAY_JARS).stream().mapToLong(jar -> jar.toFile().length()).sum())
        .isLessThan(6_000_000);
    assertThat(entries(ARCHIVE.get("lib"), SERVER_CODE)).contains("org/postgresql/Driver.class");
  }

  @Test
  void headlessPlaySimVerifyCompareAndFramesRunFromThePlayersJarsAlone() throws IOException {
    Path requests =
        Files.writeString(
            folder.resolve("requests"),
            """
            {"op": "create", "seed": 7}
            {"op": "step", "gameId": "game-1", "action": "wait"}
            {"op": "abandon", "gameId": "game-1"}
            """);
    ProcessBuilder headless = player("headless --replays short").redirectInput(requests.toFile());
    assertThat(Programs.run("headless", headless)).hasLineCount(3).contains("abandoned");
    assertThat(play("verify short/classic-1.json")).contains("classic@1");
    play("frames short/classic-1.json --out game.gif");
    assertThat(folder.resolve("game.gif")).isNotEmptyFile();

    assertThat(play("sim --bot greedy --games 2 --replays a")).contains("greedy on classic@1");
    assertThat(play("compare a a --json")).contains("\"games\":2");
  }

  @Test
  void theArchivesCommandHoldsNoBenchmarkOrTestCode() {
    assertThat(entries(ARCHIVE.get("lib"), DEVELOPERS_CODE)).isEmpty();
    assertThat(entries(CHECKOUT.resolve("cli/dev/target/lib"), DEVELOPERS_CODE))
        .contains("org/openjdk/jmh/Main.class", "dev/undercroft/cli/harness/Faults.class");
  }

  /** Tagged because the quick tests do not package the applications. */
  @Test
  @Tag("arena")
  void theArchivesApplicationsHoldNoBenchmarkOrTestCode() {
    for (String kind : App.KINDS) {
      assertThat(entries(ARCHIVE.get("apps/" + kind), DEVELOPERS_CODE)).as(kind).isEmpty();
    }
  }

  @Test
  void theArchiveTakesNoSourceOfATestOrBenchmark() {
    assertThat(ARCHIVE.values().stream().flatMap(source -> Folders.walk(source).stream()))
        .map(file -> CHECKOUT.root().relativize(file).toString())
        .contains("clients/python/src/undercroft/__init__.py")
        .noneMatch(Pattern.compile("(^|/)(tests?|e2e|bench|system-tests)/").asPredicate());
  }

  @Test
  void inAnArchiveTheDevelopersToolsAskForACheckout() throws IOException {
    for (String path : List.of("undercroft", "lib")) {
      Folders.copy(ARCHIVE.get(path), folder.resolve(path));
    }
    var archive =
        new Launcher(new Installation(folder), new Home(folder.resolve("home")), Map.of());
    for (String command : List.of("package --out a.tar.gz", "test quick", "bench --list")) {
      String[] words = command.split(" ", -1);
      Finished refusal = archive.run(words);
      assertThat(refusal.status()).isEqualTo(2);
      assertThat(refusal.err()).hasLineCount(1).contains("`" + words[0] + "` needs a checkout");
    }
  }

  private String play(String command) {
    return Finished.run(player(command), Duration.ofMinutes(2)).succeeded();
  }

  private ProcessBuilder player(String command) {
    List<String> words =
        new ArrayList<>(
            List.of(
                Programs.java(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                PLAY_JARS + "/*",
                Main.class.getName()));
    words.addAll(List.of(command.split(" ", -1)));
    ProcessBuilder java = new ProcessBuilder(words).directory(folder.toFile());
    java.environment().put(Home.VARIABLE, folder.resolve("home").toString());
    return java;
  }

  private static List<Path> jars(Path built) {
    List<Path> jars =
        Folders.walk(built).stream().filter(file -> file.toString().endsWith(".jar")).toList();
    assertThat(jars).as("the jars in %s, which `mvn package` builds", built).isNotEmpty();
    return jars;
  }

  private static List<String> entries(Path built, Pattern wanted) {
    return jars(built).stream()
        .flatMap(ShippedJarsTest::entries)
        .filter(wanted.asPredicate())
        .toList();
  }

  private static Stream<String> entries(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList().stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
