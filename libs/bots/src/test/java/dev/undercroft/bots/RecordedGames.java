package dev.undercroft.bots;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.procgen.furnish.Floors;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.guide.Guide;
import dev.undercroft.views.scene.Scene;
import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.ObservationJson;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Seeded games in which a reference bot's actions are mixed with random ones. Each begins on a
 * random floor, so that the deep monsters are met too. Run it to print their digests.
 */
final class RecordedGames {
  private static final int GAMES_OF_A_RULESET = 120;
  private static final int MOST_TURNS = 400;
  private static final int SCENE_EVERY = 20;

  /** A pack that sets no rule. Its hero lives long, and carries what the rarer rules need. */
  private static final String VETERAN =
      """
      formatVersion: 1
      name: veteran
      version: 1
      extends: depths@1
      hero:
        hp: 400
        attack: 9
        food: 300
        packSize: 16
        kit: [short-bow, venom-fang, lantern, key, key, shadow-potion, confusion-potion, daze-scroll, fire-scroll, sleep-scroll, haste-potion]
      items:
        daze-scroll: {category: scroll, glyph: "?", colour: ffffff, effects: {burst: 8, effects: [{inflict: confused, turns: 30}, {chance: 30, effects: {inflict: afraid, turns: 5}}]}}
      """;

  private RecordedGames() {}

  static List<Ruleset> rulesets() {
    String pack = "undercroft-pack 1\n" + VETERAN.length() + " veteran.yaml\n" + VETERAN;
    return List.of(
        Rulesets.builtIn().named("classic@1"),
        Rulesets.builtIn().named("depths@1"),
        Rulesets.load(new RulesetRef("veteran@1", pack)));
  }

  public static void main(String[] args) {
    rulesets().forEach(ruleset -> lines(ruleset).forEach(System.out::println));
  }

  /** The guide's digest, then a line for each game. */
  static List<String> lines(Ruleset ruleset) {
    List<String> lines = new ArrayList<>();
    lines.add(ruleset.id() + " guide " + Seeds.hash(Guide.text(ruleset)).substring(0, 12));
    IntStream.rangeClosed(1, GAMES_OF_A_RULESET)
        .forEach(seed -> lines.add(play(ruleset, Integer.toString(seed))));
    return lines;
  }

  private static String play(Ruleset ruleset, String seed) {
    Dice dice = Seeds.stream(seed, "recorded-game");
    int top = dice.between(1, ruleset.floors().size() - 1);
    Dungeon dungeon =
        Dungeon.builder(seed)
            .floor(Floors.make(ruleset, seed, top, Set.of()))
            .floor(Floors.make(ruleset, seed, top + 1, Set.of()))
            .build();
    Bot bot =
        dice.pick(List.of(ReferenceBot.RANDOM, ReferenceBot.GREEDY, ReferenceBot.EXPLORER))
            .create(ruleset, seed);
    int randomPercent = dice.pick(List.of(0, 10, 40));

    Game game = Game.start(ruleset, dungeon);
    Knowledge known = game.knowledge();
    MessageDigest states = Seeds.sha256();
    MessageDigest observations = Seeds.sha256();
    MessageDigest scenes = Seeds.sha256();
    while (!game.over() && game.turn() < MOST_TURNS) {
      Action chosen = bot.decide(Observation.of(known)).action();
      game.play(dice.chance(randomPercent) ? randomAction(known, dice) : chosen);
      observations.update(ObservationJson.answer(known));
      if (game.turn() % SCENE_EVERY == 0) {
        states.update(game.stateHash().getBytes(UTF_8));
        scenes.update((Scene.of(known).text() + Affordances.of(known).text()).getBytes(UTF_8));
      }
    }
    states.update(game.stateHash().getBytes(UTF_8));
    return String.join(
        " ",
        ruleset.id(),
        seed,
        "turns=" + game.turn(),
        "states=" + hex(states),
        "observations=" + hex(observations),
        "scenes=" + hex(scenes));
  }

  private static Action randomAction(Knowledge known, Dice dice) {
    Direction way = dice.pick(Direction.ALL);
    List<String> carried = known.pack().stream().map(SeenItem::name).toList();
    String item = carried.isEmpty() ? "nothing" : dice.pick(carried);
    return switch (dice.below(known.monsters().isEmpty() ? 60 : 20)) {
      case 0, 1 -> new Action.Use(item);
      case 2 -> new Action.Equip(item);
      case 3 -> new Action.Drop(item);
      case 4 -> new Action.Attack(way);
      case 5 -> new Action.RangedAttack(way, dice.between(1, 8));
      case 6 -> Action.PICKUP;
      case 7 -> Action.ENTER_PORTAL;
      case 8, 9 -> Action.WAIT;
      default -> new Action.Move(way);
    };
  }

  private static String hex(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest(), 0, 6);
  }
}
