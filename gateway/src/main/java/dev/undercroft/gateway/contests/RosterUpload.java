package dev.undercroft.gateway.contests;

import dev.undercroft.service.errors.ApiError;
import java.util.Base64;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A roster as an organiser sends it. */
@Schema(additionalProperties = Schema.False.class)
public record RosterUpload(
    @Schema(description = "The teams as they were pasted. Give this or `file`.")
        @Nullable String text,
    @Schema(description = "A CSV file's bytes in Base64.") @Nullable String file,
    @Schema(minimum = "1", description = "The column of the names, if it is not the one found.")
        @Nullable Integer column,
    @Schema(description = "Whether there is a header. By default it is known by its words.")
        @Nullable Boolean header,
    @Schema(description = "Only reads the roster, and stores nothing.") @Nullable Boolean preview,
    @Schema(description = "Also gives new keys to those of its teams that have one.")
        @Nullable Boolean replaceKeys) {
  private static final int MAX_BYTES = 500_000;

  RosterFile read() {
    return RosterFile.read(content(), column, header);
  }

  private String content() {
    if (text != null && file == null) {
      requireRoom(text.length());
      return text;
    }
    if (file == null || text != null) {
      throw ApiError.invalid("roster", "needs either text or file");
    }
    try {
      byte[] bytes = Base64.getDecoder().decode(file);
      requireRoom(bytes.length);
      return Spreadsheet.decode(bytes);
    } catch (IllegalArgumentException notBase64) {
      throw ApiError.invalid("file", "must be Base64");
    }
  }

  private static void requireRoom(int bytes) {
    if (bytes > MAX_BYTES) {
      throw ApiError.invalid("roster", "may have " + MAX_BYTES / 1000 + " kB");
    }
  }
}
