package dev.undercroft.system.robustness;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A request, and all the ways to spoil one part of it while the rest stays valid. */
record Request(String target, Map<String, String> headers, String body) {
  /** As they stand in an address. */
  private static final List<String> TEXTS =
      List.of(
          "",
          "-1",
          "0",
          "99999999999999999999",
          "1e999",
          "NaN",
          "%00",
          "%FF%FE",
          "%ED%A0%80",
          "%0D%0A",
          "%27%22%5C%25_",
          "%F0%9F%90%89",
          "x".repeat(3000));

  private static final List<String> HEADERS =
      List.of("", "-1", "99999999999999999999", "\"", "x".repeat(3000));
  private static final List<String> VALUES =
      List.of(
          "null",
          "true",
          "-1",
          "2147483647",
          "99999999999999999999",
          "1e999",
          "0.5",
          "\"\"",
          "\"\\u0000\"",
          "\"\\ud800\"",
          "\"'\\\"%_\\r\\n\"",
          "\"" + "x".repeat(20_000) + "\"",
          "[]",
          "[null]",
          "[2147483647, -2147483648]",
          "[{\"action\": 1}]",
          "{}");
  private static final List<String> BODIES =
      List.of(
          "{",
          "[]",
          "",
          "null",
          "7",
          "\"\"",
          "{}",
          "{}{}",
          "{\"a\": 1, \"a\": 2}",
          "\0\0\0{",
          "\uFEFF{}",
          "[".repeat(100_000),
          "{\"a\": " + "9".repeat(5000) + "}");

  List<Request> spoiled(Route route) throws IOException {
    List<Request> requests = new ArrayList<>(List.of(withQuery("unknown", "%FF")));
    for (Route.Parameter parameter : route.parameters()) {
      String name = parameter.name();
      switch (parameter.place()) {
        case "path" -> TEXTS.forEach(text -> requests.add(withSegment(route, name, text)));
        // With an empty timeout a long poll waits its usual time, which is no hang.
        case "query" ->
            TEXTS.stream()
                .filter(text -> !(text.isEmpty() && name.equals("timeout")))
                .forEach(text -> requests.add(withQuery(name, text)));
        default ->
            HEADERS.forEach(text -> requests.add(new Request(target, Map.of(name, text), body)));
      }
    }
    for (String field : route.fields()) {
      ObjectNode valid = (ObjectNode) new ObjectMapper().readTree(body.isEmpty() ? "{}" : body);
      for (String value : VALUES) {
        RawValue raw = new RawValue(value);
        requests.add(withBody(valid.deepCopy().putRawValue(field, raw).toString()));
        // Some bodies take exactly one of their fields.
        if (!valid.isEmpty() && !valid.has(field)) {
          requests.add(withBody(valid.objectNode().putRawValue(field, raw).toString()));
        }
      }
    }
    BODIES.stream()
        .limit(route.takesBody() ? BODIES.size() : 2)
        .forEach(text -> requests.add(withBody(text)));
    return requests;
  }

  private Request withBody(String text) {
    return new Request(target, headers, text);
  }

  private Request withQuery(String name, String value) {
    String others = target.replaceFirst("(?<=[?&])" + name + "=", "replaced=");
    return new Request(
        others + (others.contains("?") ? "&" : "?") + name + "=" + value, headers, body);
  }

  private Request withSegment(Route route, String name, String value) {
    String[] pathAndQuery = target.split("(?=\\?)", 2);
    String[] segments = pathAndQuery[0].split("/", -1);
    segments[List.of(route.path().split("/", -1)).indexOf("{" + name + "}")] = value;
    pathAndQuery[0] = String.join("/", segments);
    return new Request(String.join("", pathAndQuery), headers, body);
  }

  @Override
  public String toString() {
    return (target + " " + headers + " " + body).replaceAll("(.)\\1{40,}", "$1$1$1…");
  }
}
