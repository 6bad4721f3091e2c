package dev.undercroft.cli.bot;

import dev.undercroft.bots.play.RemoteGames;
import dev.undercroft.cli.home.LocalArena;
import dev.undercroft.cli.system.Arguments;
import dev.undercroft.engine.BadInput;
import java.net.URI;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which server to play on, and with which key. */
final class ServerOptions {
  @Option(names = "--url", paramLabel = "U", description = "The server (default: the local one).")
  private @Nullable String url;

  @Option(
      names = "--key",
      paramLabel = "K",
      description = "The key (default: the one that `up` printed). Needed with --url.")
  private @Nullable String key;

  RemoteGames connect(Consumer<String> progress) {
    if (url == null) {
      LocalArena local = LocalArena.find();
      return new RemoteGames(
          URI.create(local.localUrl()), key == null ? local.apiKey() : checked(key), progress);
    }
    // The local stack's key is never sent to an address that the user typed.
    if (key == null) {
      throw new BadInput("--url needs --key too");
    }
    return new RemoteGames(Arguments.arenaAddress(url), checked(key), progress);
  }

  private static String checked(String key) {
    if (!key.strip().matches("\\p{Graph}+")) {
      throw new BadInput("--key must be a key: cra_ and 64 hex digits");
    }
    return key.strip();
  }
}
