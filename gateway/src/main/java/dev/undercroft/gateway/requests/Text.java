package dev.undercroft.gateway.requests;

import dev.undercroft.gateway.keys.KeySecret;
import org.jspecify.annotations.Nullable;

/** Cleans the text in a request before it is stored. */
public final class Text {
  private Text() {}

  /** Strips outer spaces, and masks any key that was pasted in. */
  public static String clean(String text) {
    return KeySecret.blankedIn(text.strip());
  }

  /** The same for an optional field, where blank text means null. */
  public static @Nullable String cleanOrNull(@Nullable String text) {
    return text == null || text.isBlank() ? null : clean(text);
  }
}
