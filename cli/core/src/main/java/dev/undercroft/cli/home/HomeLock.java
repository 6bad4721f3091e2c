package dev.undercroft.cli.home;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * The right to run a home's servers. The system releases it when its holder dies, so unlike a pid
 * file it is never stale.
 */
public final class HomeLock implements AutoCloseable {
  private static final Duration LONGER_THAN_A_GLANCE = Duration.ofMillis(500);

  private final FileChannel channel;

  private HomeLock(FileChannel channel) {
    this.channel = channel;
  }

  public static Optional<HomeLock> take(Home home) {
    home.create();
    try {
      FileChannel channel = FileChannel.open(file(home), CREATE, WRITE);
      if (Waiting.until(LONGER_THAN_A_GLANCE, () -> tryLock(channel, false))) {
        return Optional.of(new HomeLock(channel));
      }
      channel.close();
      return Optional.empty();
    } catch (IOException e) {
      throw new Failure("cannot lock " + file(home), e);
    }
  }

  /** Whether another process holds it. The holder must not ask: closing the file releases it. */
  public static synchronized boolean isHeld(Home home) {
    if (!Files.exists(file(home))) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file(home), READ)) {
      return !tryLock(channel, true);
    } catch (IOException e) {
      throw new Failure("cannot read " + file(home), e);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private static boolean tryLock(FileChannel channel, boolean shared) {
    try {
      return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
    } catch (IOException e) {
      throw new Failure("cannot lock the home", e);
    }
  }

  private static Path file(Home home) {
    return home.resolve("run/lock");
  }
}
