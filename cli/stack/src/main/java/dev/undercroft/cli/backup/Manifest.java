package dev.undercroft.cli.backup;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The table of contents of a backup, which is a ZIP file.
 *
 * @param schemas by the role that owns each
 * @param files those of the home, by their path in it
 */
record Manifest(
    int formatVersion, String createdAt, Map<String, Definitions> schemas, List<String> files) {
  static final String NAME = "manifest.json";
  static final int FORMAT_VERSION = 1;
  static final int MAX_BYTES = 16 << 20;
  private static final Pattern HOME_FILE =
      Pattern.compile("secrets\\.properties|packs(/(?!\\.\\.?(/|$))[^/\\x00]+)+");
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  static String rowsOf(String role, Definitions.Table table) {
    return "database/" + role + "/" + table.name() + ".tsv";
  }

  static String entryOf(String homeFile) {
    return "home/" + homeFile;
  }

  byte[] json() throws IOException {
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(this);
  }

  static Manifest read(byte[] json) throws IOException {
    int version = JSON.readTree(json).path("formatVersion").asInt();
    if (version > FORMAT_VERSION) {
      throw new BadInput("this backup has format " + version + ", and needs a newer undercroft");
    }
    if (version < 1) {
      throw new IOException("its manifest has no formatVersion");
    }
    Manifest manifest = JSON.readValue(json, Manifest.class);
    if (!Database.ROLES.containsAll(manifest.schemas.keySet())
        || !manifest.files.stream().allMatch(HOME_FILE.asMatchPredicate())) {
      throw new IOException("it holds something that is no part of an arena");
    }
    return manifest;
  }
}
