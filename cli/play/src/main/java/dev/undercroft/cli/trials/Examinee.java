package dev.undercroft.cli.trials;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Seeds;
import dev.undercroft.headless.HeadlessExam;
import dev.undercroft.headless.HeadlessGame;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.RandomPlayer;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.affordances.ActionIds;
import dev.undercroft.views.input.CallLimit;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.scene.Scene;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A reference player that takes trials as a model does: a prompt in, and a reply out. */
public final class Examinee {
  private static final String RANDOM = "random";

  private final BiFunction<Family, Dice, Strategy> strategies;

  private Examinee(BiFunction<Family, Dice, Strategy> strategies) {
    this.strategies = strategies;
  }

  public static Examinee of(Skill skill) {
    return new Examinee((family, dice) -> family.player(skill, dice));
  }

  static Examinee named(String name) {
    if (name.equalsIgnoreCase(RANDOM)) {
      return new Examinee((family, dice) -> new RandomPlayer(dice));
    }
    return Arrays.stream(Skill.values())
        .filter(skill -> skill.name().equalsIgnoreCase(name))
        .findFirst()
        .map(Examinee::of)
        .orElseThrow(() -> new BadInput("--player must be one of " + names()));
  }

  /**
   * A whole exam.
   *
   * @param prompts is given what a model would read for each call
   */
  public HeadlessExam takeExam(String seed, Consumer<String> prompts) {
    HeadlessExam exam = new HeadlessExam(seed);
    for (var next = exam.next(); next.isPresent(); next = exam.next()) {
      HeadlessExam.Dealt trial = next.get();
      play(trial.game(), Trials.family(trial.family()), trial.seed(), prompts);
    }
    return exam;
  }

  /** One trial, to its end. A player with no plan abandons it. */
  public void play(HeadlessGame game, Family family, String seed, Consumer<String> prompts) {
    Strategy strategy = strategies.apply(family, Seeds.stream(seed, "examinee"));
    String prompt = firstPrompt(game);
    while (!game.over()) {
      prompts.accept(prompt);
      List<Action> plan = strategy.plan(game.known());
      if (plan.isEmpty()) {
        game.abandon();
      } else {
        Played played = game.play(new Input.ByReply("Action: " + list(plan)), null);
        prompt = played.text(game.known()) + CallLimit.warning(game.known(), game.callsMade());
      }
    }
  }

  static String firstPrompt(HeadlessGame game) {
    return Scene.of(game.known()).text() + game.affordances().text();
  }

  /** In the form that the guide asks for. */
  static String list(List<Action> actions) {
    return ActionIds.of(actions).replace("move:", "").replace(" ", ", ");
  }

  private static String names() {
    return Arrays.stream(Skill.values())
        .map(skill -> skill.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", ", "", ", " + RANDOM));
  }
}
