package dev.undercroft.spectator.playback;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A call with all that a page needs for its row. */
public record ListedCall(
    @Schema(description = "Its place among the game's calls, from 0. Misses count.") int index,
    @JsonUnwrapped RecordedCall call,
    @Schema(description = "The length of the whole stored text, in UTF-16 code units.")
        int textLength,
    @JsonInclude(NON_NULL) @Schema(description = "That of its first turn.")
        @Nullable String reasoning) {

  /** Lists and streams hold this many characters of each text. */
  public static final int PREVIEW = 1000;
}
