package dev.undercroft.views.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.InvalidFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the JSON in a reply, and the answers in that JSON. Tool calls are JSON with wrappers. */
final class ReplyJson {
  /** Stands in the text for a JSON value that holds an answer. */
  static final char MARK = '\uE002';

  private static final int TOOL_NAME_REACH = 40;
  private static final Pattern START =
      Pattern.compile(
          "(?<!\\\\[a-z]{1,10})(?:\\[\\s{0,40})?\\{\\{?\\s*+(?:\\\\?[\"'“”]|\\w{1,40}\\s*+:|\\z)"
              + "|(?<!\\w)\\[\\s{0,40}+(?:\"[^\"\\n]{1,60}+\"|'[^'\\n]{1,60}+')\\s{0,40}+[,\\]]");
  private static final Pattern OTHER_VERB = Pattern.compile("(?i)attack|shoot|smash|push");
  private static final List<String> CHOICES =
      names(
          "affordance affordanceid choice choiceid label command answer finalanswer decision move"
              + " nextmove nextaction chosenaction selectedaction finalaction actionid");
  private static final List<String> LISTS = names("actions moves");
  private static final List<String> ARGUMENTS =
      names("arguments args input parameters params actioninput toolinput");
  private static final List<String> WRAPPERS =
      names(
          "response result output final properties function functioncall toolcall toolcalls tooluse");
  private static final List<String> TOOLS = names("name tool toolname function type actiontype");
  private static final List<String> DETAILS =
      names("item itemtype target monster position x y direction dir distance");
  private static final List<String> THOUGHTS = names("reasoning reason thought");
  private static final Set<String> BESIDE_A_DIRECTION =
      Set.of("direction", "reasoning", "reason", "thought", "thoughts", "explanation");

  private final List<List<Answer>> answers = new ArrayList<>();
  private final StringBuilder marked = new StringBuilder();
  private final StringBuilder prose = new StringBuilder();
  private final StringBuilder thoughts = new StringBuilder();
  private String justBefore = "";

  /**
   * Reads the text, and keeps the prose from the original.
   *
   * @param text the original, normalised with no change of length
   */
  ReplyJson(String text, String original) throws Unreadable {
    int read = 0;
    for (Matcher start = START.matcher(text); start.find(read); ) {
      int from = start.start();
      LooseJson json = LooseJson.at(text, from);
      justBefore = text.substring(Math.max(read, from - TOOL_NAME_REACH), from);
      List<Answer> found = answersIn(json.value());
      prose.append(original, read, from);
      marked.append(text, read, from).append(found.isEmpty() ? ' ' : MARK);
      if (!found.isEmpty()) {
        answers.add(found);
      }
      keepThoughts(json.value(), text, original, from, json.end());
      read = json.end();
    }
    prose.append(original, read, original.length());
    marked.append(text, read, text.length());
  }

  /** The text, with a {@link #MARK} for each entry of {@link #answers}. */
  String marked() {
    return marked.toString();
  }

  List<List<Answer>> answers() {
    return answers;
  }

  /** The reply without its JSON. */
  String prose() {
    return prose.toString();
  }

  /** What the JSON gives as its reasoning. */
  String thoughts() {
    return thoughts.toString();
  }

  /** Spectators get the model's own punctuation wherever the JSON can be read with it. */
  private void keepThoughts(JsonNode json, String text, String original, int from, int end) {
    JsonNode written = json;
    if (!text.regionMatches(from, original, from, end - from)) {
      try {
        written = LooseJson.at(original.substring(from, end), 0).value();
      } catch (Unreadable fullWidthSyntax) {
        written = json;
      }
    }
    for (String name : THOUGHTS) {
      written.findValues(name).stream()
          .filter(JsonNode::isTextual)
          .forEach(thought -> thoughts.append('\n').append(thought.asText()));
    }
  }

  private List<Answer> answersIn(JsonNode json) throws Unreadable {
    if (json.isTextual()) {
      return List.of(new Answer.Text(json.asText()));
    } else if (json.isArray()) {
      return list(json);
    } else if (!json.isObject()) {
      return List.of();
    }
    ObjectNode object = flattened((ObjectNode) json);
    List<Answer> found = new ArrayList<>();
    for (String name : CHOICES) {
      found.addAll(name.equals("label") ? answersIn(object.path(name)) : chosen(object, name));
    }
    found.addAll(chosen(object, "action"));
    for (String name : LISTS) {
      found.addAll(answersIn(object.path(name)));
    }
    for (String name : WRAPPERS) {
      if (object.path(name).isContainerNode()) {
        found.addAll(wrapped(object.path(name)));
      }
    }
    if (object.path("key").isTextual() && !object.path("key").asText().isEmpty()) {
      found.add(new Answer.Exact(new Input.ByKey(object.path("key").asText())));
    }
    if (object.hasNonNull("click")) {
      found.add(click(object.path("click")));
    }
    return found.isEmpty() ? unnamed(object, ARGUMENTS.stream().anyMatch(json::has)) : found;
  }

  /** Several tool calls are several answers, not a list to play. */
  private List<Answer> wrapped(JsonNode json) throws Unreadable {
    List<Answer> found = new ArrayList<>();
    for (JsonNode call : json.isArray() ? json : List.of(json)) {
      found.addAll(call.isObject() ? answersIn(call) : List.of());
    }
    return found;
  }

  private List<Answer> list(JsonNode list) throws Unreadable {
    List<Answer> steps = new ArrayList<>();
    boolean plain = true;
    for (JsonNode step : list) {
      List<Answer> found = answersIn(step);
      plain &= found.size() == 1 && !step.has("label") && !step.has("name");
      steps.addAll(found);
    }
    return plain && !steps.isEmpty() ? List.of(new Answer.Steps(steps)) : steps;
  }

  private List<Answer> chosen(ObjectNode object, String name) throws Unreadable {
    JsonNode value = object.path(name);
    if (!value.isTextual() || value.asText().isBlank()) {
      return value.isTextual() ? List.of() : answersIn(value);
    }
    String verb = value.asText().strip().toLowerCase(Locale.ROOT);
    if (Markup.isOurTool(verb)) {
      return List.of();
    }
    // The details beside it belong to "action" if there is one, and an id needs none.
    boolean detailed =
        (name.equals("action") || !object.has("action"))
            && !verb.contains(":")
            && (object.has("argument") || DETAILS.stream().anyMatch(object::hasNonNull));
    return detailed || (name.equals("action") && ActionJson.NAMES.contains(verb))
        ? List.of(action(verb, object))
        : answersIn(value);
  }

  /** With no field that says "this is my choice", a tool's name, an id or a direction may. */
  private List<Answer> unnamed(ObjectNode object, boolean call) throws Unreadable {
    for (String name : TOOLS) {
      String tool = object.path(name).asText("");
      if (!tool.isEmpty() && (call || ActionJson.NAMES.contains(tool))) {
        return List.of(action(Markup.isOurTool(tool) ? "" : tool, object));
      }
    }
    if (object.path("id").isTextual()) {
      return List.of(new Answer.Text(object.path("id").asText()));
    }
    if (object.has("direction")
        && object.properties().stream()
            .allMatch(field -> BESIDE_A_DIRECTION.contains(field.getKey()))) {
      // The name of the tool may stand just before its arguments.
      if (OTHER_VERB.matcher(justBefore).find()) {
        throw new Unreadable("the reply's JSON gives a direction but no action");
      }
      return List.of(action("move", object));
    }
    return object.has("action") && object.has("argument") ? List.of(action("", object)) : List.of();
  }

  /** An action of the contract, or else the verb and its details as words. */
  private static Answer action(String verb, ObjectNode object) {
    ObjectNode contract = object.deepCopy().put("action", verb.strip());
    contract.set("itemType", object.get(object.has("itemtype") ? "itemtype" : "item"));
    try {
      return new Answer.Exact(new Input.ByActions(List.of(ActionJson.read(contract))));
    } catch (InvalidFields notTheContract) {
      StringBuilder words =
          new StringBuilder(verb).append(' ').append(object.path("argument").asText(""));
      for (String name : DETAILS) {
        JsonNode detail = object.path(name);
        words.append(' ').append(detail.isContainerNode() ? detail.toString() : detail.asText(""));
      }
      return new Answer.Exact(new Input.ByLabel(words.toString().strip()));
    }
  }

  private static Answer click(JsonNode tile) throws Unreadable {
    try {
      return new Answer.Exact(InputJson.click(tile));
    } catch (InvalidFields invalid) {
      throw new Unreadable("in the reply's JSON, " + invalid.getMessage());
    }
  }

  /** The fields and a call's arguments side by side, named in lower case with no separators. */
  private static ObjectNode flattened(ObjectNode object) throws Unreadable {
    ObjectNode flat = object.objectNode();
    for (var field : object.properties()) {
      String name = field.getKey().toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
      JsonNode value = field.getValue();
      if (!ARGUMENTS.contains(name)) {
        put(flat, name, value);
        continue;
      }
      if (value.asText().startsWith("{")) {
        value = LooseJson.at(value.asText(), 0).value();
      }
      if (value instanceof ObjectNode arguments) {
        for (var argument : flattened(arguments).properties()) {
          put(flat, argument.getKey(), argument.getValue());
        }
      } else if (!value.isNull()) {
        put(flat, "argument", value.isArray() ? flat.textNode(value.toString()) : value);
      }
    }
    return flat;
  }

  private static void put(ObjectNode object, String name, JsonNode value) throws Unreadable {
    JsonNode earlier = object.replace(name, value);
    if (earlier != null && !earlier.equals(value)) {
      throw new Unreadable("the reply's JSON gives one field two values");
    }
  }

  private static List<String> names(String names) {
    return List.of(names.split(" ", -1));
  }
}
