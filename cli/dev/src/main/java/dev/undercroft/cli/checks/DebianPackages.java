package dev.undercroft.cli.checks;

import static java.util.stream.Collectors.joining;

import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;

/**
 * Packages that are unpacked into a folder instead of installed, so that any user can have them.
 *
 * @param program a glob for the program's path in the packages
 */
record DebianPackages(String program, List<String> names) {
  /** Unpacks them with the dependencies that this machine lacks, and writes a launcher script. */
  void unpack(Path root, Path launcher) throws IOException {
    Path apt = root.resolveSibling("apt");
    Files.createDirectories(apt.resolve("lists/partial"));
    Files.createDirectories(apt.resolve("archives/partial"));
    Programs.run("apt-get update", aptGet(apt, "update"));
    ProcessBuilder download =
        aptGet(apt, "install", "-y", "--download-only", "--reinstall", "--no-install-recommends");
    download.command().addAll(names);
    Programs.run("fetching " + names.get(0), download);
    for (Path file : Folders.list(apt.resolve("archives"))) {
      if (file.toString().endsWith(".deb")) {
        Programs.run(
            "unpacking " + file.getFileName(),
            new ProcessBuilder("dpkg-deb", "--extract", file.toString(), root.toString()));
      }
    }
    Folders.delete(apt);
    Folders.permit(Files.writeString(launcher, script(root)), "rwxr-xr-x");
  }

  /** Uses the machine's sources, with package lists and downloads of its own. */
  private static ProcessBuilder aptGet(Path folder, String... arguments) {
    ProcessBuilder apt = new ProcessBuilder("apt-get", "-qq", "-o", "Debug::NoLocking=true");
    apt.command().addAll(List.of("-o", "Dir::State::lists=" + folder.resolve("lists")));
    apt.command().addAll(List.of("-o", "Dir::Cache=" + folder));
    apt.command().addAll(List.of(arguments));
    return apt;
  }

  private String script(Path root) {
    List<Path> files = Folders.walk(root);
    PathMatcher matcher = root.getFileSystem().getPathMatcher("glob:" + program);
    Path found =
        files.stream()
            .filter(file -> matcher.matches(root.relativize(file)))
            .findFirst()
            .orElseThrow(() -> new Failure(names + " hold no " + program));
    String libraries =
        files.stream()
            .filter(file -> file.toString().matches(".*\\.so(\\.\\d+)*"))
            .map(file -> String.valueOf(file.getParent()))
            .distinct()
            .collect(joining(":"));
    return "#!/bin/sh\nLD_LIBRARY_PATH=%s exec %s \"$@\"\n"
        .formatted(quoted(libraries), quoted(found.toString()));
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
