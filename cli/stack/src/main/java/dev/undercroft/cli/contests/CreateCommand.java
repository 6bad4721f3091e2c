package dev.undercroft.cli.contests;

import static dev.undercroft.cli.stack.RunningStack.ORGANISERS_CONTESTS;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.engine.BadInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "create",
    description = "Makes a contest, which opens now by default, and prints its id.")
final class CreateCommand implements Runnable {
  private static final Pattern TRIAL = Pattern.compile("([^:]+):(\\d{1,9})");

  @Option(names = "--name", required = true, paramLabel = "N", description = "Its title.")
  private String title = "";

  @Option(names = "--ruleset", paramLabel = "R", description = "Default: classic.")
  private @Nullable String ruleset;

  @Option(names = "--track", paramLabel = "T", description = "guided (the default), plain or bare.")
  private @Nullable String track;

  @Option(names = "--games", paramLabel = "N", description = "How many secret dungeons.")
  private @Nullable Integer games;

  @Option(
      names = "--trials",
      paramLabel = "FAMILY:LEVEL",
      split = ",",
      description = "These trials, in place of dungeons.")
  private @Nullable List<String> trials;

  @Option(
      names = "--minutes",
      paramLabel = "M",
      description = "How long it is open. Or give --closes.")
  private @Nullable Integer minutes;

  @Option(names = "--roster", description = "Only the teams of `contests roster` may enter.")
  private boolean roster;

  @Mixin private final ScheduleOptions schedule = new ScheduleOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    if ((games == null) == (trials == null)) {
      throw new BadInput("give either --games or --trials");
    }
    if ((minutes != null) == schedule.namesTheClose()) {
      throw new BadInput("give either --minutes or --closes");
    }
    Map<String, @Nullable Object> fields = new HashMap<>();
    fields.put("title", title);
    fields.put("ruleset", ruleset);
    fields.put("track", track);
    fields.put("games", games);
    fields.put(
        "trials", trials == null ? null : trials.stream().map(CreateCommand::trial).toList());
    fields.put("minutes", minutes);
    fields.put("entry", roster ? "roster" : "open");
    Map<String, @Nullable Object> request = schedule.with(fields);
    JsonNode contest =
        RunningStack.find().admin().post(ORGANISERS_CONTESTS, request).accepted().json();
    spec.commandLine().getOut().println(contest.path("contestId").asText());
  }

  private static Map<String, Object> trial(String typed) {
    Matcher parts = TRIAL.matcher(typed.strip());
    if (!parts.matches()) {
      throw new BadInput("--trials takes a list such as levers:3,maze:5, not '" + typed + "'");
    }
    return Map.of("family", parts.group(1), "level", Integer.parseInt(parts.group(2)));
  }
}
