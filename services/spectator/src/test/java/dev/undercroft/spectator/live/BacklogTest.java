package dev.undercroft.spectator.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.buffer.Buffer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class BacklogTest {
  @Test
  void aViewerGetsEveryTurnAfterItsOwn() {
    Backlog backlog = new Backlog(10);
    List.of("a", "b", "c").forEach(event -> backlog.add(Buffer.buffer(event), 0));
    assertThat(backlog.after(10)).isEqualTo(new Chunk(Buffer.buffer("abc"), 13, false));
    assertThat(backlog.after(12)).isEqualTo(new Chunk(Buffer.buffer("c"), 13, false));
    assertThat(backlog.reachesBackTo(9)).isFalse();
  }

  @Test
  void itsMemoryIsBoundedHoweverManyTurnsCome() {
    Backlog backlog = new Backlog(0);
    for (int turn = 1; turn <= 5000; turn++) {
      backlog.add(Buffer.buffer(new byte[1024]), 0);
      backlog.trim(0);
    }
    assertThat(backlog.bytes()).isEqualTo(Backlog.MAX_BYTES);
    assertThat(backlog.reachesBackTo(5000 - 1024)).isTrue();
    assertThat(backlog.reachesBackTo(5000 - 1025)).isFalse();
  }

  @Test
  void oldTurnsAreLetGo() {
    Backlog backlog = new Backlog(0);
    backlog.add(Buffer.buffer("a"), 0);
    backlog.trim(TimeUnit.MINUTES.toNanos(1));
    assertThat(backlog.bytes()).isZero();
    assertThat(backlog.reachesBackTo(1)).isTrue();
  }
}
