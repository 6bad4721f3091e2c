package dev.undercroft.content;

import dev.undercroft.content.yaml.Fields;
import dev.undercroft.content.yaml.Value;
import dev.undercroft.engine.kinds.Revisions;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Reads a ruleset's rules and revisions. Whatever it leaves out keeps its default. */
final class RulesReader {
  private static final Pattern WORD_BREAK = Pattern.compile("_(.)");

  private RulesReader() {}

  static Rules rules(Fields fields) {
    Rules rules = Rules.DEFAULT;
    for (RuleNumber rule : RuleNumber.values()) {
      rules =
          rules.with(rule, fields.number(key(rule), rule.least(), rule.most(), rule.byDefault()));
    }
    for (RuleSwitch rule : RuleSwitch.values()) {
      rules =
          rules.with(rule, fields.optional(key(rule)).map(Value::flag).orElse(rule.byDefault()));
    }
    return fields.done(
        rules.withStages(fields.optional("stages").map(RulesReader::stages).orElse(Stage.DEFAULT)));
  }

  static Revisions revisions(Fields fields) {
    return fields.done(
        new Revisions(
            revision(fields, "generators", Revisions::generators),
            revision(fields, "vaults", Revisions::vaults),
            revision(fields, "names", Revisions::names),
            revision(fields, "lessons", Revisions::lessons),
            revision(fields, "bots", Revisions::bots)));
  }

  /** Such as {@code poisonDamage}. */
  static String key(Enum<?> rule) {
    return WORD_BREAK
        .matcher(rule.name().toLowerCase(Locale.ROOT))
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  private static List<Stage> stages(Value list) {
    List<Stage> stages = new ArrayList<>();
    for (Value word : list.list()) {
      Stage stage = word.choice(Stage.class, "stage");
      if (stages.contains(stage)) {
        throw word.fault("the stage '" + word.text() + "' is listed twice");
      }
      stages.add(stage);
    }
    return stages;
  }

  private static int revision(Fields fields, String key, ToIntFunction<Revisions> part) {
    int newest = part.applyAsInt(Revisions.NEWEST);
    int revision = fields.number(key, 1, 9_999, part.applyAsInt(Revisions.FIRST));
    if (revision > newest) {
      throw fields
          .required(key)
          .fault("this release has the " + key + " up to revision " + newest + ", not " + revision);
    }
    return revision;
  }
}
