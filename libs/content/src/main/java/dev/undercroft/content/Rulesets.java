package dev.undercroft.content;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rulesets on offer: the built-in ones, and an operator's content packs. */
public final class Rulesets {
  /** A released version stays in this list, and its files never change. */
  static final List<String> BUILT_IN = List.of("classic@1", "depths@1");

  private static final int MAX_CACHED_PACKS = 64;
  private static final Map<String, Ruleset> BUILT_INS_READ = new ConcurrentHashMap<>();
  private static final Map<RulesetRef, Ruleset> PACKS_READ = new ConcurrentHashMap<>();

  private final List<RulesetRef> refs;

  private Rulesets(List<RulesetRef> refs) {
    this.refs = List.copyOf(refs);
  }

  public static Rulesets builtIn() {
    return new Rulesets(BUILT_IN.stream().map(id -> new RulesetRef(id, null)).toList());
  }

  /** The built-in rulesets and the packs in a folder, which need not exist. */
  public static Rulesets withPacks(Path folder) {
    return withPacks(
        folder,
        fault -> {
          throw fault;
        });
  }

  /** The same, but a faulty pack is reported and left out. */
  public static Rulesets withPacks(Path folder, Consumer<BadInput> report) {
    return withPacks(folder, pack -> {}, report);
  }

  /** The same, where a pack is also faulty if the check throws {@link BadInput}. */
  public static Rulesets withPacks(
      Path folder, Consumer<Ruleset> check, Consumer<BadInput> report) {
    List<RulesetRef> refs = new ArrayList<>(builtIn().refs);
    for (Path pack : packsIn(folder)) {
      try {
        RulesetRef ref = ContentPack.read(pack).ruleset().ref();
        if (refs.stream().anyMatch(other -> other.id().equals(ref.id()))) {
          throw new BadInput("another pack is also " + ref.id());
        }
        check.accept(load(ref));
        refs.add(ref);
      } catch (BadInput fault) {
        report.accept(
            new BadInput("content pack " + pack.getFileName() + ": " + fault.getMessage()));
      }
    }
    return new Rulesets(refs);
  }

  /** The ruleset that a game began with. */
  public static Ruleset load(RulesetRef ref) {
    String pack = ref.pack();
    if (pack == null) {
      if (!BUILT_IN.contains(ref.id()) && !ref.equals(RulesetRef.TRIALS)) {
        throw builtIn().unknown(ref.id());
      }
      return BUILT_INS_READ.computeIfAbsent(
          ref.id(), id -> new RulesetReader(PackFiles.builtIn(id)).read(null));
    }
    if (PACKS_READ.size() > MAX_CACHED_PACKS) {
      PACKS_READ.clear();
    }
    Ruleset ruleset =
        PACKS_READ.computeIfAbsent(
            ref, unused -> new RulesetReader(PackFiles.fromText(pack)).read(pack));
    if (!ruleset.id().equals(ref.id())) {
      throw new BadInput("the content pack defines " + ruleset.id() + ", not " + ref.id());
    }
    return ruleset;
  }

  /** The ruleset of trials. It makes no dungeon of its own, so {@link #all} leaves it out. */
  public static Ruleset trials() {
    return load(RulesetRef.TRIALS);
  }

  /**
   * By {@code classic@1}, or by {@code classic} for the newest version. An operator's pack named
   * {@code trials} comes before the built-in one.
   */
  public Ruleset named(String name) {
    String wanted = name.strip().toLowerCase(Locale.ROOT);
    Predicate<RulesetRef> fits =
        ref -> ref.id().equals(wanted) || ref.id().startsWith(wanted + "@");
    return load(
        refs.stream()
            .filter(fits)
            .max(
                Comparator.comparingInt(
                    ref -> Integer.parseInt(ref.id().substring(ref.id().indexOf('@') + 1))))
            .or(() -> Optional.of(RulesetRef.TRIALS).filter(fits))
            .orElseThrow(() -> unknown(name)));
  }

  public List<Ruleset> all() {
    return refs.stream().map(Rulesets::load).toList();
  }

  private BadInput unknown(String name) {
    String shown = name.substring(0, Math.min(name.length(), 60)).replaceAll("\\p{Cntrl}", "?");
    return new BadInput(
        "unknown ruleset '"
            + shown
            + "'; the rulesets are "
            + refs.stream().map(RulesetRef::id).collect(Collectors.joining(", ")));
  }

  private static List<Path> packsIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> listed = Files.list(folder)) {
      return listed
          .filter(
              path ->
                  PackFiles.isYaml(path)
                      || (Files.isDirectory(path)
                          && !path.getFileName().toString().startsWith(".")))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new BadInput(folder + ": cannot be read (" + e.getMessage() + ")");
    }
  }
}
