package dev.ramjet.benchmarks.json;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/** DuckDB through JDBC, on an open connection. It is told the needed columns, so it neither samples nor builds more. */
final class DuckDb {
    private final Connection connection;
    private final String sql;
    private final boolean grouped;

    DuckDb(Query query, Path file, boolean grouped, int threads) {
        this.grouped = grouped;
        String columns = Members.of(query.fields(grouped)).children().entrySet().stream()
                .map(member -> "'" + member.getKey() + "': '" + type(member.getValue()) + "'")
                .collect(Collectors.joining(", "));
        this.sql = "SELECT sum(" + column(query.summed()) + ")" + (grouped ? ", " + column(query.key()) : "")
                + " FROM read_ndjson('" + file.toString().replace("'", "''") + "', columns = {" + columns + "}) AS line"
                + " WHERE " + column(query.tested()) + " > " + query.literal() + (grouped ? " GROUP BY 2" : "");
        Properties settings = new Properties();
        settings.setProperty("threads", String.valueOf(threads));
        settings.setProperty("autoinstall_known_extensions", "false");
        try {
            this.connection = DriverManager.getConnection("jdbc:duckdb:", settings);
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot start DuckDB", e);
        }
    }

    Object answer() throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            if (!grouped) {
                return rows.next() ? rows.getDouble(1) : 0;
            }
            Map<String, Double> sums = new HashMap<>();
            while (rows.next()) {
                sums.put(rows.getString(2), rows.getDouble(1));
            }
            return sums;
        }
    }

    private static String column(Query.Field field) {
        return field.path().stream().collect(Collectors.joining("\".\"", "line.\"", "\""));
    }

    private static String type(Members members) {
        return members.type()
                .map(type -> switch (type) {
                    case "long" -> "BIGINT";
                    case "double" -> "DOUBLE";
                    default -> "VARCHAR";
                })
                .orElseGet(() -> members.children().entrySet().stream()
                        .map(member -> "\"" + member.getKey() + "\" " + type(member.getValue()))
                        .collect(Collectors.joining(", ", "STRUCT(", ")")));
    }
}
