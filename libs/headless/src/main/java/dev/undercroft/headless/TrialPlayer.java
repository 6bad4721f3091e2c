package dev.undercroft.headless;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Seeds;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.RandomPlayer;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import dev.undercroft.views.affordances.ActionIds;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Played;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A reference player of one trial. It answers as a model does, with a list of moves a call. */
public final class TrialPlayer {
  private static final String RANDOM = "random";

  /** Each {@link Skill} in lower case, and {@code random}. */
  public static final List<String> NAMES =
      Stream.concat(Arrays.stream(Skill.values()).map(TrialPlayer::nameOf), Stream.of(RANDOM))
          .toList();

  private final HeadlessGame game;
  private final Strategy strategy;

  /** The name is one of {@link #NAMES}, and the seed is that of the player's own dice. */
  public TrialPlayer(String name, HeadlessGame game, Family family, String seed) {
    Dice dice = Seeds.stream(seed, "examinee");
    this.game = game;
    this.strategy =
        name.equals(RANDOM)
            ? new RandomPlayer(dice)
            : family.player(Skill.valueOf(name.toUpperCase(Locale.ROOT)), dice);
  }

  public static String nameOf(Skill skill) {
    return skill.name().toLowerCase(Locale.ROOT);
  }

  /** In the form that the guide asks for. */
  public static String list(List<Action> actions) {
    return ActionIds.of(actions).replace("move:", "").replace(" ", ", ");
  }

  /** Makes one call. A player with no plan abandons the trial instead. */
  public Optional<Played> call() {
    List<Action> plan = strategy.plan(game.known());
    if (plan.isEmpty()) {
      game.abandon();
      return Optional.empty();
    }
    return Optional.of(game.play(new Input.ByReply("Action: " + list(plan)), null));
  }
}
