package dev.undercroft.service.errors;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.pgclient.PgException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutagesTest {
  @ParameterizedTest
  @CsvSource({"57P01, true", "40P01, true", "23505, false", "22021, false"})
  void theSqlStateDecidesWhetherTheDriverOrHibernateReportsIt(String state, boolean outage) {
    assertThat(Outages.isOutage(new PgException("no", "ERROR", state, ""))).isEqualTo(outage);
    assertThat(Outages.isOutage(new RuntimeException(new SQLException("no", state))))
        .isEqualTo(outage);
  }

  @Test
  void aFailureWithoutAStateIsNoOutage() {
    assertThat(Outages.isOutage(new SQLException("no"))).isFalse();
  }
}
