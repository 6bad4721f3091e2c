package dev.undercroft.cli.bench.exam;

import com.knuddels.jtokkit.Encodings;
import com.knuddels.jtokkit.api.Encoding;
import com.knuddels.jtokkit.api.EncodingType;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.trials.Examinee;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Brief;
import dev.undercroft.headless.HeadlessExam;
import dev.undercroft.headless.HeadlessGame;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.TrialResult;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.guide.Guide;
import java.util.IntSummaryStatistics;
import java.util.List;

/** Each call is the guide and one prompt, with no history. Tokens are those of o200k_base. */
record ExamCost(int calls, int tokens) {
  private static final Encoding TOKENIZER =
      Encodings.newLazyEncodingRegistry().getEncoding(EncodingType.O200K_BASE);
  private static final int GUIDE = TOKENIZER.countTokens(Guide.text(Rulesets.trials()));
  private static final Examinee SOLVER = Examinee.of(Skill.SOLVER);

  static ExamCost ofTheSolver(String seed) {
    IntSummaryStatistics calls = new IntSummaryStatistics();
    HeadlessExam exam = SOLVER.takeExam(seed, prompt -> calls.accept(tokens(prompt)));
    if (!exam.results().stream().allMatch(TrialResult::passed)) {
      throw new Failure("the solver failed a trial of the exam with the seed " + seed);
    }
    return new ExamCost(Math.toIntExact(calls.getCount()), Math.toIntExact(calls.getSum()));
  }

  /**
   * If every trial were its family's costliest of those sampled, and took every call that it
   * allows, each with the longest prompt that the solver saw in it.
   */
  static ExamCost atWorst(int seedsALevel) {
    List<Family> families = Trials.FAMILIES;
    List<ExamCost> worst = families.stream().map(each -> worstTrial(each, seedsALevel)).toList();
    int calls = 0;
    int tokens = 0;
    for (int trial = 0; trial < Exam.TRIALS; trial++) {
      calls += worst.get(trial % families.size()).calls;
      tokens += worst.get(trial % families.size()).tokens;
    }
    return new ExamCost(calls, tokens);
  }

  private static ExamCost worstTrial(Family family, int seedsALevel) {
    int calls = 0;
    int tokens = 0;
    for (int level = 1; level <= family.levels(); level++) {
      for (int number = 1; number <= seedsALevel; number++) {
        String seed = Integer.toString(number);
        HeadlessGame game =
            HeadlessGame.start(Rulesets.trials(), Trials.source(family.name(), level, seed));
        IntSummaryStatistics prompts = new IntSummaryStatistics();
        SOLVER.play(game, family, seed, prompt -> prompts.accept(tokens(prompt)));
        int limit = Brief.callLimit(game.known().turnCap());
        calls = Math.max(calls, limit);
        tokens = Math.max(tokens, limit * prompts.getMax());
      }
    }
    return new ExamCost(calls, tokens);
  }

  private static int tokens(String prompt) {
    return GUIDE + TOKENIZER.countTokens(prompt);
  }
}
