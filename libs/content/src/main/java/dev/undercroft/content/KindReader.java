package dev.undercroft.content;

import dev.undercroft.content.yaml.Fields;
import dev.undercroft.content.yaml.Value;
import dev.undercroft.engine.Messages;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.kinds.Trait;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Reads the kinds of terrain, monster and item. */
final class KindReader {
  private static final int MAX_HP = 10_000;
  private static final int MAX_STAT = 1_000;
  private static final int MAX_WAIT = 1_000;

  private enum Verb {
    FLEES,
    FLITS,
    KEEPS_AWAY,
    SHOOTS,
    SUMMONS,
    STEALS,
    WINDS_UP
  }

  private final Names monsters;
  private final Names items;

  KindReader(Names monsters, Names items) {
    this.monsters = monsters;
    this.items = items;
  }

  static Look look(Value name, Fields fields) {
    Value glyph = fields.required("glyph");
    if (!glyph.text().matches("[!-~]")) {
      throw glyph.fault("glyph must be one printable ASCII character, in quotes");
    }
    Value colour = fields.required("colour");
    if (!colour.text().matches("#?\\p{XDigit}{6}")) {
      throw colour.fault("colour must be six hex digits, such as a0c8ff");
    }
    return new Look(
        name.name(),
        glyph.text().charAt(0),
        Integer.parseInt(colour.text().replace("#", ""), 16),
        fields.text("description"));
  }

  Terrain terrain(int index, Value.Entry entry) {
    Fields fields = entry.value().fields();
    return fields.done(
        new Terrain(
            index,
            look(entry.key(), fields),
            fields.required("role").choice(Role.class),
            fields.list("effects", EffectReader::read)));
  }

  ItemKind item(int index, Value.Entry entry) {
    Fields fields = entry.value().fields();
    Category category = fields.required("category").choice(Category.class);
    boolean disguised = fields.flag("disguised");
    if (disguised && !category.consumable()) {
      throw entry.key().fault("only what is used up can be disguised");
    }
    boolean reaches = category == Category.BOW || category == Category.LAMP;
    return fields.done(
        new ItemKind(
            index,
            look(entry.key(), fields),
            category,
            fields.number("attack", 0, MAX_STAT, 0),
            fields.number("defense", 0, MAX_STAT, 0),
            reaches ? fields.number("range", 1, Ruleset.SIGHT_RADIUS) : 0,
            category == Category.GOLD ? fields.number("value", 1, MAX_HP) : 0,
            disguised,
            fields.list("effects", EffectReader::read)));
  }

  MonsterKind monster(Value.Entry entry) {
    Fields fields = entry.value().fields();
    if (entry.key().name().equals(Messages.YOU) || entry.key().name().equals(Messages.SOMETHING)) {
      throw entry.key().fault("messages use that name for something else");
    }
    return fields.done(
        new MonsterKind(
            look(entry.key(), fields),
            fields.number("hp", 1, MAX_HP),
            fields.number("attack", 0, MAX_STAT),
            fields.number("defense", 0, MAX_STAT, 0),
            fields.number("speed", 0, 400, 100),
            fields.number("sight", 0, Ruleset.SIGHT_RADIUS, Ruleset.SIGHT_RADIUS),
            fields.number("hearing", 0, 30, 2),
            fields.number("experience", 0, MAX_HP, 0),
            fields.number("sleepPercent", 0, 100, 0),
            fields.number("pack", 1, 8, 1),
            setOf(fields, "traits", Trait.class),
            setOf(fields, "immunities", Status.class),
            fields.list("behaviours", this::behaviour),
            fields.list("onHit", EffectReader::read),
            fields.list("drops", items::read)));
  }

  private static <E extends Enum<E>> Set<E> setOf(Fields fields, String key, Class<E> kind) {
    Set<E> set = EnumSet.noneOf(kind);
    set.addAll(fields.list(key, value -> value.choice(kind)));
    return Collections.unmodifiableSet(set);
  }

  private Behaviour behaviour(Value value) {
    Phrase<Verb> phrase = Phrase.of(value, Verb.class, "behaviour");
    Fields fields = phrase.fields();
    return fields.done(
        switch (phrase.verb()) {
          case FLEES -> new Behaviour.Flees(phrase.argument().number(1, 100));
          case FLITS -> new Behaviour.Flits(phrase.argument().number(1, 100));
          case KEEPS_AWAY ->
              new Behaviour.KeepsAway(phrase.argument().number(2, Ruleset.SIGHT_RADIUS));
          case SHOOTS ->
              new Behaviour.Shoots(
                  phrase.argument().number(2, Ruleset.SIGHT_RADIUS),
                  fields.number("reload", 0, MAX_WAIT, 0));
          case SUMMONS ->
              new Behaviour.Summons(
                  monsters.read(phrase.argument()),
                  fields.number("every", 1, MAX_WAIT),
                  fields.number("most", 1, 20));
          case STEALS -> new Behaviour.Steals();
          case WINDS_UP ->
              new Behaviour.WindsUp(
                  phrase.argument().choice(Behaviour.Shape.class),
                  fields.number("reach", 1, Ruleset.SIGHT_RADIUS),
                  fields.number("damage", 1, MAX_HP),
                  fields.number("every", 2, MAX_WAIT));
        });
  }
}
