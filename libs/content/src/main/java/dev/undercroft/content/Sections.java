package dev.undercroft.content;

import dev.undercroft.content.yaml.Fields;
import dev.undercroft.content.yaml.Value;
import dev.undercroft.engine.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A pack's top-level keys from all its files, laid over those of the ruleset that it extends. */
final class Sections {
  private static final int FORMAT_VERSION = 1;

  /** Their entries add up across files. Any other key is given once, and replaces the base's. */
  private static final Set<String> TABLES =
      Set.of("hero", "terrain", "monsters", "items", "disguises", "lessons", "achievements");

  private final Fields top;
  private final Map<String, Map<String, Value.Entry>> tables = new HashMap<>();

  Sections(PackFiles pack) {
    List<Value> documents = parse(pack);
    List<Value.Entry> own = entriesOf(documents);
    Fields header = new Fields(documents.get(0), own);
    Value format = header.required("formatVersion");
    if (format.number(1, Integer.MAX_VALUE) != FORMAT_VERSION) {
      throw format.fault("this release reads formatVersion " + FORMAT_VERSION + " only");
    }
    header.required("name");
    header.required("version");
    List<Value.Entry> all = new ArrayList<>();
    header.optional("extends").ifPresent(base -> all.addAll(layer(entriesOf(parse(base(base))))));
    all.addAll(layer(own));
    top = new Fields(documents.get(0), all);
    top.optional("formatVersion");
    top.optional("extends");
  }

  Fields top() {
    return top;
  }

  List<Value.Entry> table(String key) {
    top.optional(key);
    return List.copyOf(tables.getOrDefault(key, Map.of()).values());
  }

  private static PackFiles base(Value name) {
    String id = name.text().toLowerCase(Locale.ROOT);
    if (!Rulesets.BUILT_IN.contains(id)) {
      throw name.fault("extends must be one of " + String.join(", ", Rulesets.BUILT_IN));
    }
    return PackFiles.builtIn(id);
  }

  /**
   * Adds one ruleset's tables. An entry replaces an earlier ruleset's, and {@code ~} removes it.
   */
  private List<Value.Entry> layer(List<Value.Entry> sections) {
    Map<String, Value> given = new HashMap<>();
    for (Value.Entry section : sections) {
      String key = Value.plain(section.key().text());
      if (!TABLES.contains(key)) {
        once(given, key, section.key());
        continue;
      }
      Map<String, Value.Entry> table = tables.computeIfAbsent(key, unused -> new LinkedHashMap<>());
      for (Value.Entry entry : section.value().entries()) {
        String name = Value.plain(entry.key().text());
        once(given, key + "/" + name, entry.key());
        if (entry.value().isScalar() && entry.value().list().isEmpty() && table.containsKey(name)) {
          table.remove(name);
        } else {
          table.put(name, entry);
        }
      }
    }
    return sections;
  }

  private static void once(Map<String, Value> given, String key, Value here) {
    Value earlier = given.put(key, here);
    if (earlier != null) {
      throw here.fault("'" + here.text() + "' is already given at " + earlier.place());
    }
  }

  private static List<Value.Entry> entriesOf(List<Value> documents) {
    return documents.stream().flatMap(document -> document.entries().stream()).toList();
  }

  private static List<Value> parse(PackFiles pack) {
    List<Value> documents = new ArrayList<>();
    pack.files()
        .forEach(
            (name, text) -> {
              Value document = Value.parse(name, text);
              if (document != null) {
                documents.add(document);
              }
            });
    if (documents.isEmpty()) {
      throw new BadInput("the content pack is empty");
    }
    return documents;
  }
}
