package dev.undercroft.cli.bench.trials;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.headless.TrialPlayer;
import dev.undercroft.trials.Attempt;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.RandomPlayer;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import dev.undercroft.views.input.CallLimit;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.scene.Scene;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What many trials of one family and level show. */
final class LevelSample {
  private static final Ruleset TRIALS = Rulesets.trials();

  final int level;
  final int size;

  /** Passed by the solver's replies, read as a model's are. */
  int solved;

  /** Passed by the solver after all that it had not seen was drawn anew, part of the way in. */
  int solvedRedrawn;

  int passedAtRandom;
  int calls;
  int moves;
  int mostTurns;
  final long[] makingNanos;

  private final Family family;
  private final Map<Skill, Integer> passed = new EnumMap<>(Skill.class);
  private final Set<String> trials = new HashSet<>();
  private final Set<List<Action>> solutions = new HashSet<>();

  /** Of the seeds from {@code firstSeed} on. */
  LevelSample(Family family, int level, int firstSeed, int size) {
    this.family = family;
    this.level = level;
    this.size = size;
    makingNanos = new long[size];
    for (int i = 0; i < size; i++) {
      String seed = Integer.toString(firstSeed + i);
      long began = cpuTime();
      Dungeon trial = family.make(TRIALS, level, seed);
      makingNanos[i] = cpuTime() - began;
      add(trial, Seeds.stream(seed, "players-" + level));
    }
    Arrays.sort(makingNanos);
  }

  int passed(Skill skill) {
    return passed.getOrDefault(skill, 0);
  }

  int distinctTrials() {
    return trials.size();
  }

  int distinctSolutions() {
    return solutions.size();
  }

  private void add(Dungeon trial, Dice dice) {
    Dungeon unseeded = new Dungeon("", "", trial.options(), trial.floors(), trial.trial());
    trials.add(Arrays.toString(DungeonCodec.encode(unseeded)));
    mostTurns = Math.max(mostTurns, trial.options().turnCap());
    List<List<Action>> solution = solveByReplies(trial, dice);
    List<Action> actions = solution.stream().flatMap(List::stream).toList();
    solutions.add(actions);
    calls += solution.size();
    moves += actions.size();
    solvedRedrawn += solvesRedrawn(trial, solution, dice) ? 1 : 0;
    for (Skill skill : Skill.values()) {
      if (skill != Skill.SOLVER
          && Attempt.play(TRIALS, trial, family.player(skill, dice)).passed()) {
        passed.merge(skill, 1, Integer::sum);
      }
    }
    Strategy random = new RandomPlayer(dice);
    passedAtRandom += Attempt.play(TRIALS, trial, random).passed() ? 1 : 0;
  }

  private List<List<Action>> solveByReplies(Dungeon trial, Dice dice) {
    Game game = Game.start(TRIALS, DungeonCodec.decode(DungeonCodec.encode(trial)));
    Strategy solver = family.player(Skill.SOLVER, dice);
    List<List<Action>> played = new ArrayList<>();
    while (!game.over()) {
      String list = TrialPlayer.list(solver.plan(game.knowledge()));
      played.add(Inputs.play(game, Track.BARE, new Input.ByReply("Action: " + list)).actions());
      CallLimit.enforce(game, played.size());
    }
    solved += game.score() == 100 ? 1 : 0;
    return played;
  }

  /** The redrawn trial must also look the same up to there, or it would prove nothing. */
  private boolean solvesRedrawn(Dungeon trial, List<List<Action>> solution, Dice dice) {
    List<Action> before =
        solution.subList(0, dice.below(solution.size())).stream().flatMap(List::stream).toList();
    Dungeon redrawn = family.redraw(TRIALS, trial, before, dice);
    return scene(trial, before).equals(scene(redrawn, before))
        && Attempt.play(TRIALS, redrawn, family.player(Skill.SOLVER, dice)).passed();
  }

  /** The scene holds all that is remembered, and here every message too. */
  private static String scene(Dungeon trial, List<Action> actions) {
    Game game = Game.start(TRIALS, trial);
    List<String> told = new ArrayList<>();
    for (int i = 0; i < actions.size() && !game.over(); i++) {
      game.play(actions.get(i));
      told.addAll(game.knowledge().messages());
    }
    return Scene.of(game.knowledge()).text(told);
  }

  /** Other work on the machine does not count. */
  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
