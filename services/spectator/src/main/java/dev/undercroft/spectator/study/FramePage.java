package dev.undercroft.spectator.study;

import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.undercroft.replay.Replay;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.FrameEvent;
import dev.undercroft.spectator.playback.Seeker;
import dev.undercroft.spectator.playback.TurnEvent;
import io.vertx.core.json.Json;
import java.util.ArrayList;
import java.util.List;

/** A whole frame, and the turns after it. */
public record FramePage(FrameEvent start, List<TurnEvent> turns) {
  static final int MAX_CHANGES_MB = 8;

  public static byte[] encode(PublicGame game, Seeker.Segment segment, RequestCost cost) {
    return Json.encodeToBuffer(of(game, segment, cost)).getBytes();
  }

  /** Each change is kept as text, because its tree takes many times the memory. */
  static FramePage of(PublicGame game, Seeker.Segment segment, RequestCost cost) {
    FrameEvent start = segment.playback().snapshot().event(game);
    List<TurnEvent> turns = new ArrayList<>();
    long size = 0;
    for (Replay.Turn turn : segment.turns()) {
      cost.check();
      TurnEvent event = segment.playback().play(turn);
      String change = Json.encode(event.change());
      size += change.length();
      if (size > MAX_CHANGES_MB << 20) {
        throw ApiError.of(
                413,
                "These frames pass "
                    + MAX_CHANGES_MB
                    + " MB. Ask for at most "
                    + turns.size()
                    + " turns.")
            .with("budget", "memory");
      }
      turns.add(
          new TurnEvent(
              event.gameId(),
              event.turn(),
              event.action(),
              event.reasoning(),
              new POJONode(new RawValue(change))));
    }
    return new FramePage(start, turns);
  }
}
