package dev.undercroft.cli.archive;

import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an archive takes from a built checkout. */
public final class ArchiveContents {
  private static final List<String> AS_THEY_ARE =
      List.of(
          "undercroft",
          "LICENSE",
          "README.md",
          "docs",
          "deploy/keycloak",
          "deploy/monitoring",
          "clients/python/LICENSE",
          "clients/python/README.md",
          "clients/python/pyproject.toml");

  private ArchiveContents() {}

  /** Files and folders of the checkout, by their path in the archive. */
  public static Map<String, Path> of(Installation checkout) {
    Map<String, Path> contents = new LinkedHashMap<>();
    AS_THEY_ARE.forEach(path -> contents.put(path, checkout.resolve(path)));
    for (Path source : Folders.walk(checkout.resolve("clients/python/src/undercroft"))) {
      if (source.toString().endsWith(".py") || source.endsWith("py.typed")) {
        contents.put(checkout.root().relativize(source).toString(), source);
      }
    }
    contents.put("lib", checkout.resolve("cli/stack/target/lib"));
    App.KINDS.forEach(kind -> contents.put("apps/" + kind, App.program(checkout, kind)));
    contents.put("web", App.webPages(checkout));
    return contents;
  }
}
