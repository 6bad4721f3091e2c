package dev.undercroft.content.yaml;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The pairs of a mapping. It notes what was asked for, so that a misspelt key is an error. */
public final class Fields {
  private final Value whole;
  private final Map<String, Value.Entry> entries = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();

  /** Of two entries with one key, the later counts. */
  public Fields(Value whole, List<Value.Entry> entries) {
    this.whole = whole;
    entries.forEach(entry -> this.entries.put(Value.plain(entry.key().text()), entry));
  }

  public Optional<Value> optional(String key) {
    asked.add(key);
    return Optional.ofNullable(entries.get(Value.plain(key))).map(Value.Entry::value);
  }

  public Value required(String key) {
    return optional(key).orElseThrow(() -> whole.fault("'" + key + "' is missing"));
  }

  public int number(String key, int least, int most) {
    return required(key).number(least, most);
  }

  public int number(String key, int least, int most, int otherwise) {
    return optional(key).map(value -> value.number(least, most)).orElse(otherwise);
  }

  public boolean flag(String key) {
    return optional(key).map(Value::flag).orElse(false);
  }

  public String text(String key) {
    return optional(key).map(Value::text).orElse("");
  }

  public <T> List<T> list(String key, Function<Value, T> read) {
    return optional(key).map(Value::list).orElse(List.of()).stream().map(read).toList();
  }

  /** Hands back what was read, unless a key was left unread. */
  public <T> T done(T read) {
    Set<String> known = asked.stream().map(Value::plain).collect(Collectors.toSet());
    entries.forEach(
        (key, entry) -> {
          if (!known.contains(key)) {
            throw entry
                .key()
                .fault("unknown key '" + entry.key().text() + "'; use " + String.join(", ", asked));
          }
        });
    return read;
  }
}
