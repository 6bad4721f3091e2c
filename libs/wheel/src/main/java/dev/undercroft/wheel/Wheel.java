package dev.undercroft.wheel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The files of a wheel, by their paths in it. The caller zips them. */
public final class Wheel {
  /** The platform of a wheel that holds only Python. */
  public static final String ANY = "any";

  /** One time for every entry, so that the same files make the same wheel. */
  public static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2020, 2, 2, 0, 0);

  private final Map<String, byte[]> content = new LinkedHashMap<>();
  private final Map<String, byte[]> metadata = new LinkedHashMap<>();
  private final String release;
  private final String tag;

  /** The client whose pyproject.toml is in this folder, for a platform such as linux_x86_64. */
  public Wheel(Path client, String platform) throws IOException {
    var project = new Pyproject(Files.readString(client.resolve("pyproject.toml")));
    release = project.value("name") + "-" + project.value("version");
    tag = "py3-none-" + platform;
    Path sources = client.resolve("src");
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Wheel::isSource).sorted().toList()) {
        add(sources.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    describe("METADATA", project.metadata() + "\n" + Files.readString(client.resolve("README.md")));
    describe("licenses/LICENSE", Files.readString(client.resolve("LICENSE")));
    describe(
        "WHEEL",
        "Wheel-Version: 1.0\nGenerator: undercroft\nRoot-Is-Purelib: %s\nTag: %s\n"
            .formatted(platform.equals(ANY), tag));
  }

  /** pip reads the version and the platform from this name, so the file must keep it. */
  public String fileName() {
    return release + "-" + tag + ".whl";
  }

  public void add(String path, byte[] bytes) {
    content.put(path, bytes);
  }

  /** Adds a file to the .dist-info folder. */
  public void describe(String name, String text) {
    metadata.put(distInfo(name), text.getBytes(UTF_8));
  }

  /** Everything, ending with the RECORD of the files and their hashes. */
  public Map<String, byte[]> files() {
    Map<String, byte[]> files = new LinkedHashMap<>(content);
    files.putAll(metadata);
    var record = new StringBuilder();
    files.forEach(
        (path, bytes) ->
            record.append(path + ",sha256=" + hash(bytes) + "," + bytes.length + "\n"));
    files.put(distInfo("RECORD"), (record + distInfo("RECORD") + ",,\n").getBytes(UTF_8));
    return files;
  }

  private String distInfo(String name) {
    return release + ".dist-info/" + name;
  }

  private static boolean isSource(Path file) {
    return file.toString().endsWith(".py") || file.endsWith("py.typed");
  }

  private static String hash(byte[] bytes) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes);
      return Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256", e);
    }
  }
}
