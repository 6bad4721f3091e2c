package dev.undercroft.cli.home;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.cli.system.Folders;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** The folder that holds one arena's data, secrets and logs. */
public record Home(Path folder) {
  public static final String VARIABLE = "UNDERCROFT_HOME";

  public Home {
    folder = folder.toAbsolutePath().normalize();
  }

  public static Home current() {
    String chosen = System.getenv().getOrDefault(VARIABLE, "");
    return new Home(chosen.isEmpty() ? ofUser().resolve(".undercroft") : Path.of(chosen));
  }

  /** The user's own home folder; Java's idea of it ignores {@code $HOME}. */
  public static Path ofUser() {
    return Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
  }

  public void create() {
    try {
      if (!Files.isDirectory(folder)) {
        Folders.createPrivate(folder);
      }
      for (String name : List.of("run", "logs", "packs")) {
        Folders.createPrivate(resolve(name));
      }
    } catch (IOException e) {
      throw new BadInput(
          "cannot write to " + folder + ": set " + VARIABLE + " to a folder of your own");
    }
  }

  public Path resolve(String path) {
    return folder.resolve(path);
  }

  public Path log(String part) {
    return resolve("logs/" + part + ".log");
  }

  /** While this file exists, the supervisor does not restart the part. */
  public Path hold(String part) {
    return resolve("run/hold/" + part);
  }

  public Secrets secrets() {
    return new Secrets(resolve("secrets.properties"));
  }

  /** A marker on the command line of each of this home's processes, unique to this home. */
  public String mark() {
    Path real;
    try {
      real = folder.toRealPath();
    } catch (IOException absent) {
      real = folder;
    }
    return "undercroft-" + UUID.nameUUIDFromBytes(real.toString().getBytes(UTF_8));
  }

  /** Whether the process is alive and ours: the system may have reused a recorded process id. */
  public boolean runs(long pid) {
    return pid > 0
        && ProcessHandle.of(pid)
            .flatMap(process -> process.info().commandLine())
            .filter(line -> line.contains(mark()))
            .isPresent();
  }
}
