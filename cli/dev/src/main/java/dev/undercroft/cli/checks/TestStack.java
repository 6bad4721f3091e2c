package dev.undercroft.cli.checks;

import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.HomeLock;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** The arena that the system, Python and browser tests share. */
public final class TestStack {
  /** Names a home for tests to use, and to leave running. They break its parts on purpose. */
  public static final String HOME = "UNDERCROFT_TEST_HOME";

  private static final String REPLICAS = "UNDERCROFT_TEST_REPLICAS";

  private TestStack() {}

  /** Starts the home with the tests' settings and content packs, unless it is running already. */
  public static RunningStack on(Home home) {
    if (HomeLock.isHeld(home)) {
      RunningStack stack = new RunningStack(home);
      stack.awaitAll();
      return stack;
    }
    home.create();
    try {
      Folders.copy(Installation.current().resolve("system-tests/packs"), home.resolve("packs"));
      // Every part that reads packs must work as if this one were not there.
      Files.writeString(home.resolve("packs/faulty.yaml"), "name: [");
    } catch (IOException e) {
      throw new Failure("cannot install the tests' content packs", e);
    }
    String replicas = System.getenv().getOrDefault(REPLICAS, "2");
    return new Launcher(home, settings()).up("--replicas", replicas);
  }

  public static Map<String, String> settings() {
    Properties file = new Properties();
    try (Reader reader =
        Files.newBufferedReader(Installation.current().resolve("system-tests/stack.env"))) {
      file.load(reader);
    } catch (IOException e) {
      throw new Failure("cannot read the tests' settings", e);
    }
    Map<String, String> settings = new TreeMap<>();
    file.stringPropertyNames().forEach(name -> settings.put(name, file.getProperty(name)));
    return settings;
  }
}
