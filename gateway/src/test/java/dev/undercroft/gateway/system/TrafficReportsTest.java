package dev.undercroft.gateway.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class TrafficReportsTest {
  @Inject TrafficReports reports;

  @Test
  void ofThreeDeadCopiesOneIsReplacedByThisOneAndOneIsForgotten() {
    ServiceUnderTest.query(
        """
        insert into pulses select gen_random_uuid(), now() - minutes * interval '1 minute', 0, 0, 0, 0, 0, 0, 5
        from unnest(array[40, 50, 70]) minutes""");
    await()
        .during(Duration.ofSeconds(4))
        .untilAsserted(
            () -> {
              TrafficReports.Summary summary =
                  reports.summary().await().indefinitely().orElseThrow();
              assertThat(summary.dead()).isEqualTo(1);
              assertThat(summary.traffic().copies()).isEqualTo(1);
              assertThat(summary.traffic().streams()).isZero();
            });
  }
}
