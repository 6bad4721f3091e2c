package dev.undercroft.cli.parts;

import static dev.undercroft.cli.system.Ports.LOOPBACK;

import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.system.Failure;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.postgresql.PGConnection;

/** The arena's one database, in which each application and Keycloak has a role and a schema. */
public record Database(Secrets secrets, int port) {
  public static final String NAME = "undercroft";
  public static final String SUPERUSER = "postgres";
  public static final List<String> ROLES =
      Stream.concat(App.KINDS.stream(), Stream.of(Keycloak.NAME)).toList();

  public String url() {
    return url(NAME);
  }

  public Connection connect(String role) throws SQLException {
    return connect(NAME, role);
  }

  /** Runs one statement as a role, and so in its schema. Gives the rows, if it has any. */
  public List<Map<String, Object>> query(String role, String statement, Object... parameters) {
    try (Connection connection = connect(role);
        PreparedStatement sql = connection.prepareStatement(statement)) {
      for (int i = 0; i < parameters.length; i++) {
        sql.setObject(i + 1, parameters[i]);
      }
      return sql.execute() ? rows(sql.getResultSet()) : List.of();
    } catch (SQLException e) {
      throw new Failure("cannot run " + statement, e);
    }
  }

  private static List<Map<String, Object>> rows(ResultSet results) throws SQLException {
    List<Map<String, Object>> rows = new ArrayList<>();
    while (results.next()) {
      Map<String, Object> row = new LinkedHashMap<>();
      for (int column = 1; column <= results.getMetaData().getColumnCount(); column++) {
        row.put(results.getMetaData().getColumnLabel(column), results.getObject(column));
      }
      rows.add(row);
    }
    return rows;
  }

  Connection connectForMaintenance() throws SQLException {
    return connect("postgres", SUPERUSER);
  }

  /** Creates whatever is missing, so an interrupted first start is completed by the next. */
  public void provide() {
    try {
      try (Connection connection = connectForMaintenance();
          Statement sql = connection.createStatement()) {
        if (!exists(sql, "pg_database where datname", NAME)) {
          sql.execute("create database " + NAME);
        }
      }
      try (Connection connection = connect(SUPERUSER);
          Statement sql = connection.createStatement()) {
        connection.setAutoCommit(false);
        for (String role : ROLES) {
          if (!exists(sql, "pg_roles where rolname", role)) {
            createRole(sql, role);
          }
        }
        connection.commit();
      }
    } catch (SQLException e) {
      throw new Failure("cannot set up the database", e);
    }
  }

  private void createRole(Statement sql, String role) throws SQLException {
    char[] password = secrets.obtain(Secrets.databasePassword(role)).toCharArray();
    sql.execute("create role " + role + " login");
    sql.execute("create schema authorization " + role);
    sql.getConnection()
        .unwrap(PGConnection.class)
        .alterUserPassword(role, password, "scram-sha-256");
  }

  private static boolean exists(Statement sql, String where, String name) throws SQLException {
    try (ResultSet rows = sql.executeQuery("select 1 from " + where + " = '" + name + "'")) {
      return rows.next();
    }
  }

  private Connection connect(String database, String role) throws SQLException {
    return DriverManager.getConnection(
        url(database) + "?sslmode=disable&loginTimeout=30",
        role,
        secrets.get(Secrets.databasePassword(role)));
  }

  private String url(String database) {
    return "jdbc:postgresql://" + LOOPBACK + ":" + port + "/" + database;
  }
}
