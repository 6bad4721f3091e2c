package dev.undercroft.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a run's files. A folder may come from anyone, so no path in it may lead outside it. */
record RunFiles(Path folder) {
  static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private static final int MAX_MEGABYTES = 256;

  /** The whole lines of a JSON Lines file, and whether a last one had no line break. */
  record Lines(List<JsonNode> whole, boolean torn) {}

  Path find(String name) {
    try {
      Path file = folder.resolve(name).toRealPath();
      if (!file.startsWith(folder.toRealPath()) || !Files.isRegularFile(file)) {
        throw damaged(name, "is not a file of this run");
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      throw damaged(name, "is missing, or cannot be read");
    }
  }

  byte[] bytes(String name) {
    Path file = find(name);
    try {
      if (Files.size(file) > MAX_MEGABYTES << 20) {
        throw damaged(name, "is larger than " + MAX_MEGABYTES + " MB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw damaged(name, "cannot be read");
    }
  }

  String text(String name) {
    String text = new String(bytes(name), UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  JsonNode object(String name) {
    return parse(text(name), name, "is not a JSON object");
  }

  Lines lines(String name) {
    String[] lines = text(name).split("\n", -1);
    List<JsonNode> whole = new ArrayList<>();
    for (int i = 0; i < lines.length - 1; i++) {
      if (!lines[i].isBlank()) {
        whole.add(parse(lines[i], name, "line " + (i + 1) + " is not a JSON object"));
      }
    }
    return new Lines(whole, !lines[lines.length - 1].isBlank());
  }

  BadInput damaged(String name, String how) {
    return new BadInput((folder + "/" + name + ": " + how).replaceAll("\\p{Cc}", " "));
  }

  private JsonNode parse(String text, String name, String otherwise) {
    try {
      if (JSON.readTree(text) instanceof ObjectNode object) {
        return object;
      }
    } catch (IOException e) {
      throw damaged(name, otherwise);
    }
    throw damaged(name, otherwise);
  }
}
