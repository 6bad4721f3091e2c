package dev.undercroft.cli.bench.engine;

import dev.undercroft.engine.Game;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** What JMH runs. */
@State(Scope.Thread)
public class EngineWork {
  @Param("classic")
  public String ruleset = "";

  private List<RecordedGame> recordings = List.of();
  private List<Game> halfway = List.of();

  /** Games differ in length, so the work is counted in turns and copies. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Counter {
    public long done;

    @Setup(Level.Iteration)
    public void reset() {
      done = 0;
    }
  }

  @Setup
  public void recordGames() {
    recordings = RecordedGame.of(ruleset);
    halfway = recordings.stream().map(game -> game.after(game.actions().size() / 2)).toList();
  }

  /** Whole games from their start, so the setting up of each floor is counted too. */
  @Benchmark
  public void turns(Counter counter, Blackhole sink) {
    for (RecordedGame recording : recordings) {
      sink.consume(recording.after(recording.actions().size()));
      counter.done += recording.actions().size();
    }
  }

  @Benchmark
  public void copies(Counter counter, Blackhole sink) {
    for (Game game : halfway) {
      sink.consume(game.copy());
      counter.done++;
    }
  }
}
