package dev.undercroft.content.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A base's mapping with the mappings that change it, in that order. */
public record Layers(List<Value> mappings) {
  /** The last, which faults of the whole are reported at. */
  public Value top() {
    return mappings.get(mappings.size() - 1);
  }

  /** A later layer's value replaces an earlier one's. */
  public Fields fields() {
    return new Fields(top(), mappings.stream().flatMap(layer -> layer.entries().stream()).toList());
  }

  /** What each layer gives for a key. */
  public Layers under(String key) {
    return new Layers(
        mappings.stream().flatMap(layer -> layer.fields().optional(key).stream()).toList());
  }

  /**
   * The entries of all layers. A later one replaces an earlier one in its place, and {@code ~}
   * removes it.
   */
  public List<Value.Entry> merged() {
    Map<String, Value.Entry> table = new LinkedHashMap<>();
    mappings.forEach(layer -> layer.entries().forEach(entry -> layOver(table, entry)));
    return List.copyOf(table.values());
  }

  /** The lists of all layers, end to end. */
  public List<Value> joined() {
    return mappings.stream().flatMap(layer -> layer.list().stream()).toList();
  }

  /** The table's keys are in their {@link Value#plain} form. */
  public static void layOver(Map<String, Value.Entry> table, Value.Entry entry) {
    String name = Value.plain(entry.key().text());
    if (entry.value().isScalar() && entry.value().list().isEmpty() && table.containsKey(name)) {
      table.remove(name);
    } else {
      table.put(name, entry);
    }
  }
}
