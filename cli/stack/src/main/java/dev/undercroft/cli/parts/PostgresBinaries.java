package dev.undercroft.cli.parts;

import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.engine.BadInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.tukaani.xz.XZInputStream;

/** Finds PostgreSQL's programs: an installed server, or else Zonky's build from Maven. */
final class PostgresBinaries {
  static final String DEFAULT_RELEASE = "17.12.0";

  private static final String SETTING = "UNDERCROFT_POSTGRES";
  private static final int OLDEST_MAJOR = 15;
  private static final Map<Integer, String> RELEASES =
      Map.of(15, "15.20.0", 16, "16.16.0", 17, DEFAULT_RELEASE, 18, "18.6.0");
  private static final Pattern MAJOR = Pattern.compile("\\(PostgreSQL\\) (\\d+)");

  private record Installed(Path bin, int major) {}

  private PostgresBinaries() {}

  /** The folder with {@code initdb} and {@code postgres}, of the data's major version if any. */
  static Path find(OptionalInt dataMajor) throws IOException {
    String setting = System.getenv().getOrDefault(SETTING, "");
    if (setting.equals("bundled")) {
      return bundled(dataMajor);
    }
    Optional<Path> installed =
        (setting.isEmpty() ? usualFolders() : Stream.of(Path.of(setting).toAbsolutePath()))
            .flatMap(bin -> inspect(bin).stream())
            .filter(found -> found.major() >= OLDEST_MAJOR)
            .filter(found -> found.major() == dataMajor.orElse(found.major()))
            .max(Comparator.comparingInt(Installed::major))
            .map(Installed::bin);
    if (installed.isEmpty() && !setting.isEmpty()) {
      String wanted =
          dataMajor.isPresent() ? "" + dataMajor.getAsInt() : OLDEST_MAJOR + " or later";
      throw new BadInput(SETTING + " must be 'bundled' or the bin folder of PostgreSQL " + wanted);
    }
    return installed.isPresent() ? installed.get() : bundled(dataMajor);
  }

  private static Stream<Path> usualFolders() {
    return Stream.concat(
        Folders.list(Path.of("/usr/lib/postgresql")).stream().map(folder -> folder.resolve("bin")),
        Programs.find("initdb").map(Path::getParent).stream());
  }

  private static Optional<Installed> inspect(Path bin) {
    try {
      ProcessBuilder ask = new ProcessBuilder(bin.resolve("postgres").toString(), "--version");
      Matcher version = MAJOR.matcher(Programs.run("postgres --version", ask));
      return version.find() && Files.isExecutable(bin.resolve("initdb"))
          ? Optional.of(new Installed(bin, Integer.parseInt(version.group(1))))
          : Optional.empty();
    } catch (Failure onlyAClient) {
      return Optional.empty();
    }
  }

  private static Path bundled(OptionalInt dataMajor) throws IOException {
    String release = dataMajor.isPresent() ? RELEASES.get(dataMajor.getAsInt()) : DEFAULT_RELEASE;
    if (release == null) {
      throw new BadInput(
          "this home's data needs PostgreSQL " + dataMajor.orElse(0) + ": install it");
    }
    // Root's own cache is closed to the user that runs the server.
    Cache cache =
        PostgresUser.isNeeded() ? new Cache(Path.of("/var/cache/undercroft")) : Cache.ofUser();
    Path entry = cache.entry("postgres-" + release, folder -> unpack(release, folder));
    Folders.permit(cache.folder(), "rwxr-xr-x");
    return entry.resolve("bin");
  }

  private static void unpack(String release, Path folder) throws IOException {
    Path jar = Downloads.postgres(release, folder);
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry packed =
          zip.stream().filter(entry -> entry.getName().endsWith(".txz")).findFirst().orElseThrow();
      try (InputStream tar =
          new XZInputStream(new BufferedInputStream(zip.getInputStream(packed)))) {
        Archives.untar(tar, folder);
      }
    }
    Files.delete(jar);
    for (Path path : Folders.walk(folder)) {
      if (Files.isDirectory(path)) {
        Folders.permit(path, "rwxr-xr-x");
      }
    }
  }
}
