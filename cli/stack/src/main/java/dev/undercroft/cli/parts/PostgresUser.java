package dev.undercroft.cli.parts;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.sun.security.auth.module.UnixSystem;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs PostgreSQL's programs on a folder. They refuse root, so root hands them to an unprivileged
 * user. That user cannot walk down to a home such as /root/.undercroft, so it inherits the folder
 * as an open descriptor, and no permission above it has to be loosened.
 */
final class PostgresUser {
  private static final String INHERITED_FOLDER = "/proc/self/fd/9";

  private final Path folder;

  PostgresUser(Path folder) {
    this.folder = folder;
  }

  static boolean isNeeded() {
    // UnixSystem also says 0 for a user without an entry in the password file, who has no name.
    UnixSystem system = new UnixSystem();
    return system.getUid() == 0 && system.getUsername() != null;
  }

  /** How the programs name a file of the folder. */
  String path(String name) {
    return (isNeeded() ? INHERITED_FOLDER : folder.toString()) + "/" + name;
  }

  void takeOwnership() throws IOException {
    if (isNeeded()) {
      Integer user = Integer.valueOf(id("-u"));
      for (Path path : Folders.walk(folder)) {
        Files.setAttribute(path, "unix:uid", user, NOFOLLOW_LINKS);
      }
    }
  }

  ProcessBuilder run(List<String> program) {
    List<String> command = new ArrayList<>();
    if (isNeeded()) {
      command.addAll(List.of("sh", "-c", "exec \"$@\" 9<\"$0\"", folder.toString()));
      command.add(Programs.require("setpriv", "util-linux, or run as an ordinary user"));
      command.addAll(List.of("--reuid", id("-u"), "--regid", id("-g"), "--clear-groups"));
    }
    command.addAll(program);
    ProcessBuilder builder = new ProcessBuilder(command).directory(Path.of("/").toFile());
    builder.environment().keySet().retainAll(List.of("PATH", "LD_LIBRARY_PATH"));
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("TZ", "UTC");
    return builder;
  }

  private static String id(String which) {
    try {
      return Programs.run("id", new ProcessBuilder("id", which, "postgres")).strip();
    } catch (Failure noSuchUser) {
      return Programs.run("id", new ProcessBuilder("id", which, "nobody")).strip();
    }
  }
}
