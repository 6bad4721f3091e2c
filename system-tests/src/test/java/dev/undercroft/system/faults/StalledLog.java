package dev.undercroft.system.faults;

import dev.undercroft.system.Arena;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** Makes every commit of a turn wait, as a slow disk would. */
final class StalledLog {
  private StalledLog() {}

  /** The stall lasts until the connection's transaction ends. */
  static Connection of(Arena arena) throws SQLException {
    Connection connection = arena.database().connect("sessions");
    connection.setAutoCommit(false);
    try (Statement sql = connection.createStatement()) {
      sql.execute("lock table turn_log in share mode");
    }
    return connection;
  }
}
