package dev.undercroft.views.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.InvalidFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The JSON in a model's reply, read as loosely as models write it.
 *
 * @param inputs every choice that the JSON states
 * @param prose the rest of the reply
 * @param thoughts what the JSON gives as its reasoning
 */
record ReplyJson(List<Input> inputs, String prose, String thoughts) {
  private static final int MAX_NESTING = 20;
  private static final int CLAUSE_LENGTH = 60;
  private static final Pattern START =
      Pattern.compile("(?:\\[\\s{0,40})?\\{\\s*+(?:[\"']|\\w{1,40}\\s*+:|\\z)");
  private static final Pattern REJECTION =
      Pattern.compile(
          "(?i)(?:\\b(?:not|never|could|might|avoid|instead of|rather than)|n['’]t)\\b"
              + "(?: \\w+){0,3}[\\s:`]*+(?:json\\s*+)?\\z");
  private static final List<String> WRAPPERS =
      List.of("action", "arguments", "input", "parameters", "choice", "response");
  private static final List<String> LABELS =
      List.of("affordance", "choice", "id", "label", "command");
  private static final List<String> THOUGHTS = List.of("reasoning", "reason", "thought");
  private static final ObjectMapper LENIENT =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(
                  JsonReadFeature.ALLOW_SINGLE_QUOTES,
                  JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                  JsonReadFeature.ALLOW_TRAILING_COMMA,
                  JsonReadFeature.ALLOW_JAVA_COMMENTS,
                  JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
              .build());

  static ReplyJson find(String reply) throws Unreadable {
    List<Input> inputs = new ArrayList<>();
    StringBuilder prose = new StringBuilder();
    StringBuilder thoughts = new StringBuilder();
    char[] characters = reply.toCharArray();
    Matcher start = START.matcher(reply);
    int read = 0;
    while (start.find(read)) {
      int from = start.start();
      if (REJECTION.matcher(reply.substring(Math.max(read, from - CLAUSE_LENGTH), from)).find()) {
        throw new Unreadable("the reply mentions an action without choosing it");
      }
      prose.append(reply, read, from);
      try (JsonParser parser = LENIENT.createParser(characters, from, characters.length - from)) {
        collect(LENIENT.readTree(parser), inputs, thoughts);
        read = from + (int) parser.currentLocation().getCharOffset();
      } catch (IOException broken) {
        throw new Unreadable("the reply's JSON is cut off or malformed");
      } catch (InvalidFields invalid) {
        throw new Unreadable("in the reply's JSON, " + invalid.getMessage());
      }
    }
    prose.append(reply, read, reply.length());
    return new ReplyJson(inputs, prose.toString(), thoughts.toString());
  }

  private static void collect(JsonNode json, List<Input> inputs, StringBuilder thoughts)
      throws Unreadable {
    if (json.isArray()) {
      if (json.size() > 1) {
        throw new Unreadable("the reply is a list; to play several turns send {\"actions\":[...]}");
      }
      collect(json.path(0), inputs, thoughts);
    } else if (json instanceof ObjectNode object) {
      for (String name : THOUGHTS) {
        if (object.path(name).isTextual()) {
          thoughts.append('\n').append(object.path(name).asText());
        }
      }
      for (String name : WRAPPERS) {
        collect(object.path(name), inputs, thoughts);
      }
      collectChoices(object, inputs);
    }
  }

  private static void collectChoices(ObjectNode object, List<Input> inputs) {
    for (String name : LABELS) {
      if (object.path(name).isTextual()) {
        inputs.add(new Input.ByLabel(object.path(name).asText()));
      }
    }
    if (object.path("key").isTextual()) {
      inputs.add(new Input.ByKey(object.path("key").asText()));
    }
    if (object.hasNonNull("click")) {
      inputs.add(InputJson.click(object.path("click")));
    }
    if (object.hasNonNull("actions")) {
      inputs.add(InputJson.actions(object.path("actions")));
    }
    if (object.hasNonNull("action") && object.path("action").isValueNode()) {
      inputs.add(action(object));
    }
  }

  /** An action of the contract, or a label such as "explore" standing where its name would. */
  private static Input action(ObjectNode object) {
    String name = object.path("action").asText().strip().toLowerCase(Locale.ROOT);
    boolean detailed =
        List.of("direction", "itemType", "item", "target").stream().anyMatch(object::hasNonNull);
    if (!ActionJson.NAMES.contains(name) && !detailed) {
      return new Input.ByLabel(name);
    }
    ObjectNode tidy = object.deepCopy().put("action", name);
    if (object.path("direction").isTextual()) {
      String direction = object.path("direction").asText().toLowerCase(Locale.ROOT);
      tidy.put("direction", direction.replaceAll("[-_ ]", ""));
    }
    if (!object.has("itemType")) {
      tidy.set("itemType", object.get("item"));
    }
    return new Input.ByActions(List.of(ActionJson.read(tidy)));
  }
}
