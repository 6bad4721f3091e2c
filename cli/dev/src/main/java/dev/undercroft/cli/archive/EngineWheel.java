package dev.undercroft.cli.archive;

import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.engine.BadInput;
import dev.undercroft.wheel.Wheel;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** The Python client with the players' jars, and as much of this JDK as they need. */
final class EngineWheel {
  private static final String ENGINE = "undercroft/_engine/";
  private static final int PLAIN = 0100644;
  private static final int RUNNABLE = 0100755;

  /** Pictures and YAML need java.desktop, and HTTPS needs jdk.crypto.ec. */
  private static final String MODULES =
      "java.base,java.desktop,java.logging,java.net.http,jdk.crypto.ec";

  private final Wheel wheel;
  private final Set<String> programs = new HashSet<>();

  private EngineWheel(Wheel wheel) {
    this.wheel = wheel;
  }

  /** Writes the wheel into the folder. The launcher has built the jars already. */
  static Path build(Installation checkout, Path folder) throws IOException {
    String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"));
    var engine = new EngineWheel(new Wheel(checkout.resolve("clients/python"), platform));
    Path scratch = Files.createTempDirectory(folder, ".wheel");
    try {
      engine.add("lib", checkout.resolve("cli/play/target/lib"));
      engine.add("runtime", link(scratch.resolve("runtime")));
      engine.addCommand();
      return Files.move(
          engine.zip(scratch.resolve("draft")),
          folder.resolve(engine.wheel.fileName()),
          StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Folders.delete(scratch);
    }
  }

  /** Not manylinux: a distribution's JDK needs that distribution's libraries. */
  private static String platform(String system, String processor) {
    return switch (system) {
      case "Linux" -> "linux_" + processor.replace("amd64", "x86_64");
      case "Mac OS X" -> "macosx_11_0_" + processor.replace("aarch64", "arm64");
      default -> throw new BadInput("the wheel can be built on Linux and macOS, not " + system);
    };
  }

  private static Path link(Path runtime) {
    var said = new StringWriter();
    var out = new PrintWriter(said, true);
    int status =
        ToolProvider.findFirst("jlink")
            .orElseThrow(() -> new BadInput("jlink was not found: install JDK 17 or later"))
            .run(
                out,
                out,
                "--add-modules=" + MODULES,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output=" + runtime);
    if (status != 0) {
      throw new Failure(
          "jlink failed (are the JDK's jmods installed?): " + said.toString().strip());
    }
    return runtime;
  }

  private void add(String name, Path folder) throws IOException {
    for (Path file : Folders.walk(folder)) {
      if (Files.isRegularFile(file)) {
        String path = ENGINE + name + "/" + folder.relativize(file);
        wheel.add(path, Files.readAllBytes(file));
        if (Files.isExecutable(file)) {
          programs.add(path);
        }
      }
    }
  }

  private void addCommand() throws IOException {
    try (InputStream launcher = EngineWheel.class.getResourceAsStream("wheel-launcher.sh")) {
      wheel.add(ENGINE + "undercroft", Objects.requireNonNull(launcher).readAllBytes());
    }
    programs.add(ENGINE + "undercroft");
    wheel.describe(
        "entry_points.txt", "[console_scripts]\nundercroft = undercroft._command:main\n");
  }

  /** The JDK's own zip writer cannot mark a file as a program. */
  private Path zip(Path file) throws IOException {
    try (var zip = new ZipArchiveOutputStream(file)) {
      for (Map.Entry<String, byte[]> each : wheel.files().entrySet()) {
        var entry = new ZipArchiveEntry(each.getKey());
        entry.setUnixMode(programs.contains(each.getKey()) ? RUNNABLE : PLAIN);
        entry.setTimeLocal(Wheel.ENTRY_TIME);
        entry.setSize(each.getValue().length);
        zip.putArchiveEntry(entry);
        zip.write(each.getValue());
        zip.closeArchiveEntry();
      }
    }
    return file;
  }
}
