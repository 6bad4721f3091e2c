package dev.undercroft.cli.system;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;

/** Whether something built is older than what it was built from. */
public final class Freshness {
  private Freshness() {}

  /** Folders count as sources too, since deleting a file changes only its folder. */
  public static boolean isStale(Path product, Collection<Path> sources) {
    long built = product.toFile().lastModified();
    return !Files.exists(product)
        || sources.stream()
            .flatMap(source -> Folders.walk(source).stream())
            .anyMatch(source -> source.toFile().lastModified() > built);
  }
}
