package dev.undercroft.content;

import static java.util.Objects.requireNonNull;

import dev.undercroft.content.yaml.Fields;
import dev.undercroft.content.yaml.Layers;
import dev.undercroft.content.yaml.Value;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.Hero;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Lesson;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Scoring;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Turns a pack's files into a ruleset, finding as many faults in one pass as it can. */
final class RulesetReader {
  /** A floor keeps a tile's terrain in one signed byte. */
  private static final int MAX_TERRAINS = 120;

  private static final int MAX_FLOORS = 50;
  private static final int MAX_TURNS = 100_000;
  private static final int FULL_SCORE = 100;

  private final Sections sections;
  private final Fields top;
  private final Names monsterNames;
  private final Names itemNames;
  private final List<String> faults = new ArrayList<>();

  /** What may be named on one tile, where a name must mean one thing. */
  private final Map<String, Value> tileNames = new HashMap<>();

  RulesetReader(PackFiles files) {
    this(new Sections(files));
  }

  RulesetReader(Sections sections) {
    this.sections = sections;
    top = sections.top();
    monsterNames = Names.of("monster", sections.table("monsters"));
    itemNames = Names.of("item", sections.table("items"));
  }

  /** Where each floor's plan begins. */
  List<String> floorPlaces() {
    return sections.floors().stream().map(plan -> plan.top().place()).toList();
  }

  Ruleset read(@Nullable String packText) {
    KindReader kinds = new KindReader(monsterNames, itemNames);
    List<Terrain> terrains =
        each(sections.table("terrain"), (index, entry) -> kinds.terrain(index, claim(entry)));
    List<ItemKind> items =
        each(sections.table("items"), (index, entry) -> kinds.item(index, claim(entry)));
    List<MonsterKind> monsters =
        each(sections.table("monsters"), (index, entry) -> kinds.monster(entry));
    List<Achievement> achievements =
        each(sections.table("achievements"), (index, entry) -> achievement(entry));
    List<Lesson> lessons = each(sections.table("lessons"), (index, entry) -> lesson(entry));
    stopAtFaults();
    if (terrains.size() > MAX_TERRAINS) {
      throw top.required("terrain")
          .fault("a ruleset may have at most " + MAX_TERRAINS + " kinds of terrain");
    }
    Rules rules = RulesReader.rules(sections.settings("rules"));
    boolean trials =
        packText == null && RulesetRef.TRIALS.id().startsWith(top.required("name").name() + "@");
    List<FloorPlan> floors =
        floors(new FloorReader(monsterNames, itemNames, terrains, items, rules), trials);
    stopAtFaults();
    Value name = top.required("name");
    if (packText != null
        && Rulesets.BUILT_IN.stream().anyMatch(id -> id.startsWith(name.name() + "@"))) {
      throw name.fault("the name '" + name.name() + "' belongs to a built-in ruleset");
    }
    String id = name.name() + "@" + top.number("version", 1, 9_999);
    return top.done(
        new Ruleset(
            new RulesetRef(id, packText),
            top.text("description"),
            top.number("turnCap", 1, MAX_TURNS),
            hero(),
            scoring(achievements),
            floors,
            terrains,
            monsters,
            items,
            disguises(items),
            achievements,
            lessons,
            rules,
            RulesReader.revisions(sections.settings("revisions"))));
  }

  /** Only the ruleset of trials has none: each trial brings its own. */
  private List<FloorPlan> floors(FloorReader reader, boolean trials) {
    List<Layers> plans = sections.floors();
    if ((plans.isEmpty() && !trials) || plans.size() > MAX_FLOORS) {
      throw top.required("floors").fault("a ruleset needs from 1 to " + MAX_FLOORS + " floors");
    }
    return each(plans, (index, plan) -> reader.read(plan, index == plans.size() - 1));
  }

  private Hero hero() {
    Fields hero = new Fields(top.required("hero"), sections.table("hero"));
    Hero read =
        hero.done(
            new Hero(
                hero.number("hp", 1, 10_000),
                hero.number("attack", 0, 1_000),
                hero.number("defense", 0, 1_000, 0),
                hero.number("packSize", 1, 26, 10),
                hero.number("regenerateEvery", 0, MAX_TURNS, 0),
                hero.number("food", 0, MAX_TURNS, 0),
                hero.number("oil", 0, MAX_TURNS, 0),
                hero.number("ambushMultiplier", 1, 10, 1),
                hero.list("kit", itemNames::read),
                hero.list("levels", level -> level.number(1, 1_000_000)),
                hero.number("hpPerLevel", 0, 1_000, 0)));
    if (read.kit().size() > read.packSize()) {
      throw hero.required("kit").fault("the kit does not fit in the pack");
    }
    return read;
  }

  private Scoring scoring(List<Achievement> achievements) {
    Fields fields = top.required("scoring").fields();
    Scoring scoring =
        fields.done(
            new Scoring(
                fields.number("depth", 0, FULL_SCORE), fields.number("victory", 0, FULL_SCORE)));
    int total =
        scoring.depth()
            + scoring.victory()
            + achievements.stream().mapToInt(Achievement::points).sum();
    if (total != FULL_SCORE) {
      throw top.required("scoring")
          .fault("depth, victory and the achievements' points add up to " + total + ", not 100");
    }
    return scoring;
  }

  private Map<Category, List<Look>> disguises(List<ItemKind> items) {
    Map<Category, List<Look>> decks = new EnumMap<>(Category.class);
    for (Value.Entry deck : sections.table("disguises")) {
      decks.put(
          deck.key().choice(Category.class, "category"),
          deck.value().entries().stream().map(this::disguise).toList());
    }
    for (Category category : Category.values()) {
      List<ItemKind> wearers =
          items.stream().filter(item -> item.disguised() && item.category() == category).toList();
      int looks = decks.getOrDefault(category, List.of()).size();
      if (wearers.size() > looks) {
        throw requireNonNull(tileNames.get(wearers.get(looks).name()))
            .fault(
                wearers.size()
                    + " kinds of "
                    + category.word()
                    + " are disguised, but there are "
                    + looks
                    + " disguises");
      }
    }
    return Collections.unmodifiableMap(decks);
  }

  private Look disguise(Value.Entry entry) {
    Fields fields = claim(entry).value().fields();
    return fields.done(KindReader.look(entry.key(), fields));
  }

  private Achievement achievement(Value.Entry entry) {
    Fields fields = entry.value().fields();
    Deed deed = fields.required("deed").choice(Deed.class);
    String subject =
        switch (deed) {
          case KILL -> fields.optional("subject").map(monsterNames::read).orElse(null);
          case IDENTIFY ->
              fields
                  .optional("subject")
                  .map(value -> value.choice(Category.class).word())
                  .orElse(null);
          default -> null;
        };
    return fields.done(
        new Achievement(
            entry.key().name(),
            fields.required("ability").choice(Ability.class),
            fields.text("description"),
            deed,
            subject,
            fields.number("count", 1, MAX_TURNS, 1),
            fields.number("points", 0, FULL_SCORE)));
  }

  private static Lesson lesson(Value.Entry entry) {
    Fields fields = entry.value().fields();
    return fields.done(
        new Lesson(
            entry.key().name(),
            fields.required("ability").choice(Ability.class),
            fields.text("description")));
  }

  private Value.Entry claim(Value.Entry entry) {
    Value earlier = tileNames.put(entry.key().name(), entry.key());
    if (earlier != null) {
      throw entry
          .key()
          .fault("the name '" + entry.key().name() + "' is already taken at " + earlier.place());
    }
    return entry;
  }

  private <S, T> List<T> each(List<S> sources, BiFunction<Integer, S, T> read) {
    List<T> results = new ArrayList<>();
    for (int index = 0; index < sources.size(); index++) {
      try {
        results.add(read.apply(index, sources.get(index)));
      } catch (BadInput fault) {
        faults.add(String.valueOf(fault.getMessage()));
      }
    }
    return List.copyOf(results);
  }

  private void stopAtFaults() {
    if (!faults.isEmpty()) {
      throw new ContentFaults(faults);
    }
  }
}
