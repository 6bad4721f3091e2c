package dev.undercroft.system.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.undercroft.cli.Main;
import dev.undercroft.cli.backup.BackupFile;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.events.EventCodec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every format that we parse is read, or refused in one line, however it is damaged. Set {@code
 * UNDERCROFT_MUTATIONS} for a longer search.
 */
class MutatedFilesTest {
  private static final int ROUNDS =
      Integer.parseInt(System.getenv().getOrDefault("UNDERCROFT_MUTATIONS", "150"));
  private static final Duration A_HANG = Duration.ofSeconds(30);
  private static final Path SAMPLES =
      Installation.current().resolve("system-tests/src/test/resources/formats");
  @TempDir Path folder;

  private interface Reader {
    /** Throws {@link BadInput} to refuse it. */
    void read(byte[] file) throws IOException;
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource({
    "replay-v1.json, verify FILE",
    "pack-v1.yaml,   sim --packs FOLDER --ruleset cistern",
    "level-v1.txt,   level play FILE --moves rrdlurrr --json",
    "collection.sok, level check FILE --json",
    "names.cfg,      names --file FILE --set well_keepers --count 5",
    "wfc-sample.txt, map --generator wfc --sample FILE --seed 1 --size 20x16"
  })
  void filesOfCommands(String sample, String command) throws IOException {
    Path file = folder.resolve(sample);
    Map<String, String> filled =
        Map.of(
            "FILE", file.toString(), "FOLDER", folder.toString(), "well_keepers", "well keepers");
    String[] words =
        Stream.of(command.split(" ", -1))
            .map(word -> filled.getOrDefault(word, word))
            .toArray(String[]::new);
    search(
        sample(sample),
        bytes -> {
          Files.write(file, bytes);
          run(words);
        });
  }

  @Test
  void moveLists() {
    String level = SAMPLES.resolve("collection.sok").toString();
    search(
        "2(lr)d\nR 1R".getBytes(UTF_8),
        moves ->
            run("level", "play", level, "--index", "2", "--moves=" + new String(moves, UTF_8)));
  }

  @Test
  void storedDungeons() throws IOException {
    search(sample("dungeon-v1.bin"), DungeonCodec::decode);
  }

  @Test
  void storedActions() throws IOException {
    search(sample("actions-v1.bin"), ActionCodec::decode);
  }

  @Test
  void kafkaRecords() throws IOException {
    for (String record :
        Files.readAllLines(
            Installation.current()
                .resolve("libs/events/src/test/resources/dev/undercroft/events/events-v1.jsonl"))) {
      search(record.getBytes(UTF_8), EventCodec::decode);
    }
  }

  @Test
  void backups() throws IOException {
    search(
        sample("backup-v1.zip"),
        bytes -> BackupFile.open(Files.write(folder.resolve("backup"), bytes)).close());
  }

  /** Damage to a ZIP file seldom gets past its checksums, so this damages what is in it. */
  @Test
  void backupManifests() throws IOException {
    try (ZipFile sample = new ZipFile(SAMPLES.resolve("backup-v1.zip").toFile())) {
      search(
          sample.getInputStream(sample.getEntry("manifest.json")).readAllBytes(),
          manifest -> {
            Path file = folder.resolve("backup");
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
              for (ZipEntry entry : sample.stream().toList()) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(entry.getName().equals("manifest.json") ? manifest : new byte[0]);
              }
            }
            BackupFile.open(file).close();
          });
    }
  }

  /** One process gets them all, since a faulty request must end nothing. */
  @Test
  void headlessRequests() throws IOException, InterruptedException {
    List<String> sample = Files.readAllLines(SAMPLES.resolve("headless.jsonl"));
    ByteArrayOutputStream requests = new ByteArrayOutputStream();
    for (int seed = 1; seed <= ROUNDS / 5; seed++) {
      requests.writeBytes(
          "{\"op\": \"create\", \"level\": \"#####\\n#@$.#\\n#####\"}\n".getBytes(UTF_8));
      for (String line : sample) {
        String mutated =
            new String(
                Mutations.of(line.replace("game-1", "game-" + seed).getBytes(UTF_8), seed), UTF_8);
        // This byte would begin a binary message, which swallows the lines after it.
        requests.writeBytes((mutated.replace('\u0001', ' ') + "\n").getBytes(UTF_8));
      }
    }
    requests.writeBytes("{\"op\": \"create\", \"id\": \"last\"}\n".getBytes(UTF_8));
    Path answers = folder.resolve("answers");
    Process headless =
        new Launcher(new Home(folder), Map.of("UNDERCROFT_NO_BUILD", "1"))
            .command("headless")
            .redirectInput(Files.write(folder.resolve("requests"), requests.toByteArray()).toFile())
            .redirectErrorStream(true)
            .redirectOutput(answers.toFile())
            .start();
    try {
      assertThat(headless.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      headless.destroyForcibly();
    }
    List<String> lines = Files.readAllLines(answers);
    assertThat(lines.stream().filter(line -> !line.startsWith("{"))).isEmpty();
    assertThat(lines)
        .anyMatch(line -> line.contains("\"error\""))
        .last()
        .asString()
        .contains("\"last\"", "\"observation\"");
  }

  private static byte[] sample(String name) throws IOException {
    return Files.readAllBytes(SAMPLES.resolve(name));
  }

  private static void search(byte[] sample, Reader reader) {
    assertTimeoutPreemptively(A_HANG, () -> reader.read(sample), "the sample itself");
    Map<String, Integer> firstSeedOfFault = new TreeMap<>();
    int refused = 0;
    for (int seed = 1; seed <= ROUNDS; seed++) {
      byte[] mutated = Mutations.of(sample, seed);
      try {
        assertTimeoutPreemptively(A_HANG, () -> reader.read(mutated));
      } catch (BadInput refusal) {
        refused++;
        if (refusal.getMessage().strip().lines().count() != 1) {
          firstSeedOfFault.putIfAbsent("not one line: " + refusal.getMessage(), seed);
        }
      } catch (RuntimeException | AssertionError | StackOverflowError fault) {
        firstSeedOfFault.putIfAbsent(fault.toString(), seed);
      }
    }
    assertThat(firstSeedOfFault).as("faults, and the seeds that give them").isEmpty();
    assertThat(refused).as("mutations that were refused").isPositive();
  }

  /**
   * A failed check or a user's mistake is a refusal; whatever else the command throws is a fault.
   */
  private static void run(String... words) {
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine()
            .setOut(new PrintWriter(new StringWriter()))
            .setErr(new PrintWriter(err))
            .execute(words);
    if (err.toString().contains("\tat ")) {
      throw new AssertionError(err.toString().lines().limit(3).toList());
    }
    if (status != 0) {
      // `level check` gives each faulty level a line of its own.
      String problems = err.toString().replace("\nundercroft: ", "; ");
      throw new BadInput(problems.isEmpty() ? "a check failed" : problems);
    }
  }
}
