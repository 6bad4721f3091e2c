package dev.undercroft.cli.upgrade;

import dev.undercroft.cli.harness.Finished;
import dev.undercroft.cli.parts.Archives;
import dev.undercroft.cli.parts.Cache;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Maven;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A released commit, read from a repository's history. */
public record Release(Path repository, String commit) {
  /** The last release. Making a release changes this line: see docs/releases.md. */
  private static final String LAST = "60d7efa1102e6838e957212bd8a5241ec5f2ef1e";

  public Release {
    if (git(repository, "cat-file", "-e", commit + "^{commit}").status() != 0) {
      throw new BadInput(
          "the released commit %s is not in the history of %s: use a full git clone"
              .formatted(commit, repository));
    }
  }

  public static Release last() {
    return new Release(Installation.current().root(), LAST);
  }

  /** The paths of all its files, from the repository's root. */
  public List<String> files() {
    return List.of(git("ls-tree", "-r", "-z", "--name-only", commit).split("\0"));
  }

  public String read(String file) {
    return git("cat-file", "blob", commit + ":" + file);
  }

  /** Its files that the working tree has since edited, moved or removed. */
  public List<String> changedFiles() {
    String names = git("diff", "--name-only", "-z", "--no-renames", "--diff-filter=a", commit);
    return names.isEmpty() ? List.of() : List.of(names.split("\0"));
  }

  /** Writes all its files into an empty folder. */
  void extractTo(Path folder) throws IOException {
    Path archive = folder.resolve(commit + ".tar");
    git("archive", "--format=tar", "--output=" + archive, commit);
    try (var tar = Files.newInputStream(archive)) {
      Archives.untar(tar, folder);
    }
    Files.delete(archive);
  }

  /** Its command and applications, without the web app. They are built once, in the cache. */
  public Installation built() throws IOException {
    return new Installation(
        Cache.ofUser()
            .entry(
                "release-" + commit,
                folder -> {
                  extractTo(folder);
                  Programs.run(
                      "the release's build",
                      Maven.in(
                          folder,
                          "-q",
                          "-Dmaven.test.skip=true",
                          "-pl",
                          "!system-tests",
                          "package"));
                }));
  }

  private String git(String... arguments) {
    return git(repository, arguments).succeeded();
  }

  private static Finished git(Path repository, String... arguments) {
    List<String> command = new ArrayList<>(List.of(Programs.require("git", "git")));
    command.addAll(List.of(arguments));
    return Finished.run(
        new ProcessBuilder(command).directory(repository.toFile()), Duration.ofMinutes(1));
  }
}
