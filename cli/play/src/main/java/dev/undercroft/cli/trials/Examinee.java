package dev.undercroft.cli.trials;

import dev.undercroft.engine.BadInput;
import dev.undercroft.headless.HeadlessExam;
import dev.undercroft.headless.HeadlessGame;
import dev.undercroft.headless.TrialPlayer;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.input.CallLimit;
import dev.undercroft.views.scene.Scene;
import java.util.function.Consumer;

/** A reference player that takes trials as a model does: a prompt in, and a reply out. */
public final class Examinee {
  private final String name;

  private Examinee(String name) {
    this.name = name;
  }

  public static Examinee of(Skill skill) {
    return new Examinee(TrialPlayer.nameOf(skill));
  }

  static Examinee named(String name) {
    return TrialPlayer.NAMES.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .map(Examinee::new)
        .orElseThrow(
            () -> new BadInput("--player must be one of " + String.join(", ", TrialPlayer.NAMES)));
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
    TrialPlayer player = new TrialPlayer(name, game, family, seed);
    String prompt = firstPrompt(game);
    while (!game.over()) {
      prompts.accept(prompt);
      prompt =
          player.call().map(played -> played.text(game.known())).orElse("")
              + CallLimit.warning(game.known(), game.callsMade());
    }
  }

  static String firstPrompt(HeadlessGame game) {
    return Scene.of(game.known()).text() + game.affordances().text();
  }
}
