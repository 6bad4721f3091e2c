package dev.undercroft.headless;

import dev.undercroft.content.Rulesets;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;

/** The headless protocol over a pair of streams. */
public final class Headless {
  private Headless() {}

  /**
   * Answers requests until the input ends. A bad request gets an error as its answer.
   *
   * @param onEnd is called with each game as it ends; a batch may call it from several threads
   */
  public static void serve(
      Rulesets rulesets,
      Consumer<HeadlessGame> onEnd,
      SharedMemory memory,
      InputStream in,
      OutputStream out)
      throws IOException {
    try (Operations operations = new Operations(rulesets, onEnd, memory, Operations.MAX_GAMES)) {
      new RequestLoop(operations, in, out).serve();
    }
  }
}
