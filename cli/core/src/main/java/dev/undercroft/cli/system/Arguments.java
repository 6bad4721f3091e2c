package dev.undercroft.cli.system;

import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Checks of what a user typed, so that every command refuses a mistake in the same words. */
public final class Arguments {
  private static final int MAX_PORT = 65_535;

  private Arguments() {}

  public static Path existingFolder(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInput(
          folder + (Files.exists(folder) ? ": is not a folder" : ": no such folder"));
    }
    return folder;
  }

  /** Makes the folder if it is not there. */
  public static Path outputFolder(Path folder) {
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInput(
          folder + (Files.exists(folder) ? ": is not a folder" : ": cannot make this folder"));
    }
  }

  /**
   * The value of {@code --url}, without the {@code /api/agent} that a bot's own setting ends in.
   */
  public static URI arenaAddress(String url) {
    BadInput refusal =
        new BadInput("--url must be an address such as http://localhost:8080, not '" + url + "'");
    try {
      URI address = new URI(url.strip().replaceFirst("(/api/agent)?/*$", ""));
      if (!String.valueOf(address.getScheme()).matches("(?i)https?")
          || address.getHost() == null
          || address.getPort() > MAX_PORT
          || address.getRawQuery() != null
          || address.getRawFragment() != null) {
        throw refusal;
      }
      return address;
    } catch (URISyntaxException e) {
      throw refusal;
    }
  }
}
