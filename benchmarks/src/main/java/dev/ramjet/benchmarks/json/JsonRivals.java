package dev.ramjet.benchmarks.json;

import com.alibaba.fastjson2.JSON;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MappingIterator;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** Java's JSON libraries, binding to records that hold only the fields that the query reads. */
final class JsonRivals {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Path file;
    private final Class<? extends Row> type;
    private final boolean grouped;
    private final ObjectReader reader;

    JsonRivals(Path file, Class<? extends Row> type, boolean grouped) {
        this.file = file;
        this.type = type;
        this.grouped = grouped;
        this.reader = JsonMapper.builder()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .build()
                .readerFor(type);
    }

    /** The limit for one thread that reads through Jackson: every token, and no value. */
    static long tokens(Path file) {
        long count = 0;
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), file)) {
            while (parser.nextToken() != null) {
                count++;
            }
        }
        return count;
    }

    /** Databind, record by record, into a stream. */
    Object databind() {
        try (MappingIterator<Row> rows = reader.readValues(file)) {
            return answer(Streams.stream(rows));
        }
    }

    /** Databind into a list first: the naive way. */
    Object databindList() {
        try (MappingIterator<Row> rows = reader.readValues(file)) {
            return answer(rows.readAll().stream());
        }
    }

    /** fastjson2's own reader for JSON Lines. */
    Object fastjson() throws IOException {
        double[] total = new double[1];
        Map<String, double[]> groups = new HashMap<>();
        try (InputStream in = Files.newInputStream(file)) {
            JSON.<Row>parseObject(in, type, row -> {
                if (row.passesTest()) {
                    double[] sum = grouped ? groups.computeIfAbsent(row.groupKey(), key -> new double[1]) : total;
                    sum[0] += row.summedValue();
                }
            });
        }
        return grouped
                ? groups.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, group -> group.getValue()[0]))
                : total[0];
    }

    private Object answer(Stream<Row> rows) {
        Stream<Row> passing = rows.filter(Row::passesTest);
        return grouped
                ? passing.collect(Collectors.groupingBy(Row::groupKey, Collectors.summingDouble(Row::summedValue)))
                : passing.mapToDouble(Row::summedValue).sum();
    }
}
