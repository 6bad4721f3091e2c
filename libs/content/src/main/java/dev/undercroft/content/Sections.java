package dev.undercroft.content;

import dev.undercroft.content.yaml.Fields;
import dev.undercroft.content.yaml.Layers;
import dev.undercroft.content.yaml.Value;
import dev.undercroft.engine.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
      Set.of(
          "hero",
          "terrain",
          "monsters",
          "items",
          "disguises",
          "lessons",
          "achievements",
          "rules",
          "revisions");

  private final Fields top;
  private final Value document;

  /** The base's {@code floors}, then the pack's own. */
  private final List<Value> floors = new ArrayList<>();

  private final Set<Value> ownKeys = new HashSet<>();

  private final Map<String, Map<String, Value.Entry>> tables = new HashMap<>();

  Sections(PackFiles pack) {
    List<Value> documents = parse(pack);
    document = documents.get(0);
    List<Value.Entry> own = entriesOf(documents);
    Fields header = new Fields(document, own);
    Value format = header.required("formatVersion");
    if (format.number(1, Integer.MAX_VALUE) != FORMAT_VERSION) {
      throw format.fault("this release reads formatVersion " + FORMAT_VERSION + " only");
    }
    header.required("name");
    header.required("version");
    List<Value.Entry> all = new ArrayList<>();
    header.optional("extends").ifPresent(base -> all.addAll(layer(entriesOf(parse(base(base))))));
    ownKeys.clear();
    all.addAll(layer(own));
    top = new Fields(document, all);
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

  /** A table whose keys are fixed, and which may be left out. */
  Fields settings(String key) {
    return new Fields(document, table(key));
  }

  /** Whether the pack itself gives the entry, and not its base. */
  boolean isOwn(Value.Entry entry) {
    return ownKeys.contains(entry.key());
  }

  /**
   * The plan of each floor. A list replaces the base's floors; a mapping by number changes some.
   */
  List<Layers> floors() {
    top.required("floors");
    List<List<Value>> plans = new ArrayList<>();
    for (Value given : floors) {
      if (!isByNumber(given)) {
        plans.clear();
        given.list().forEach(plan -> plans.add(new ArrayList<>(List.of(plan))));
        continue;
      }
      for (Value.Entry change : given.entries()) {
        int number = change.key().number(1, Integer.MAX_VALUE);
        if (number > plans.size() + 1) {
          throw change
              .key()
              .fault(
                  "there is no floor "
                      + number
                      + " to change; a new floor would be "
                      + (plans.size() + 1));
        }
        if (number > plans.size()) {
          plans.add(new ArrayList<>());
        }
        plans.get(number - 1).add(change.value());
      }
    }
    return plans.stream().map(Layers::new).toList();
  }

  private static boolean isByNumber(Value floors) {
    return floors.isMapping()
        && floors.entries().stream().anyMatch(entry -> entry.key().text().matches("\\d+"));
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
        if (key.equals("floors")) {
          floors.add(section.value());
        }
        continue;
      }
      Map<String, Value.Entry> table = tables.computeIfAbsent(key, unused -> new LinkedHashMap<>());
      for (Value.Entry entry : section.value().entries()) {
        String name = Value.plain(entry.key().text());
        once(given, key + "/" + name, entry.key());
        Layers.layOver(table, entry);
        ownKeys.add(entry.key());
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
