package dev.undercroft.procgen.names;

import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.text.Quoted;
import dev.undercroft.procgen.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Name sets by name, in any letter case. */
public final class NameSets {
  public static final NameSets NONE = new NameSets(Map.of());
  private static final Map<Integer, NameSets> REVISIONS = new ConcurrentHashMap<>();

  /** The first revision of the shipped sets. */
  public static final NameSets BUILT_IN = builtIn(1);

  private static final int MOST_LISTED = 12;

  private final Map<String, NameSet> sets;

  private NameSets(Map<String, NameSet> sets) {
    this.sets = sets;
  }

  /** The shipped sets, as a revision has them. */
  public static NameSets builtIn(int revision) {
    return REVISIONS.computeIfAbsent(
        revision,
        unused ->
            NONE.plus(
                "names.cfg",
                Texts.findResource("names.cfg", revision).orElseThrow(),
                warning -> {
                  throw new IllegalStateException(warning);
                }));
  }

  /** These and a file's sets. Of two with one name the first wins, with a warning. */
  public NameSets plus(String file, String text, Consumer<String> warnings) {
    Map<String, NameSet> more = new LinkedHashMap<>(sets);
    for (NameSet set : NameFile.parse(file, text)) {
      if (more.putIfAbsent(key(set.name()), set) != null) {
        warnings.accept(
            file + ": the set " + Quoted.of(set.name()) + " is already defined; the first is kept");
      }
    }
    return new NameSets(more);
  }

  /** In the order that they were read. */
  public List<String> names() {
    return sets.values().stream().map(NameSet::name).toList();
  }

  public NameSet named(String name) {
    NameSet set = sets.get(key(name));
    if (set == null) {
      String known =
          names().stream().limit(MOST_LISTED).map(Quoted::of).collect(Collectors.joining(", "));
      throw new BadInput(
          "unknown name set "
              + Quoted.of(name)
              + "; there are "
              + known
              + (sets.size() > MOST_LISTED ? " and more" : ""));
    }
    return set.requireUsable();
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
