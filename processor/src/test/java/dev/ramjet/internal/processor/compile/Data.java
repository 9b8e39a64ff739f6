package dev.ramjet.internal.processor.compile;

import dev.ramjet.Columns;
import dev.ramjet.Json;
import dev.ramjet.Ramjet;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded inputs, each both as a typed source and as the evaluator sees it. */
public enum Data {
    LONGS("long[]", Data::longs),
    INTS("int[]", random -> Arrays.stream(longs(random)).mapToInt(x -> (int) x).toArray()),
    DOUBLES("double[]", Data::doubles),
    FLOATS("float[]", Data::floats),
    BOXED("java.util.List<Long>", random -> Arrays.stream(longs(random)).boxed().toList()),
    ITERATOR(
            "java.util.Iterator<Long>",
            random -> Arrays.stream(longs(random)).boxed().toList()),
    WORDS("java.util.List<String>", random -> random.list(Data::word)),
    PEOPLE("java.util.List<Person>", random -> random.list(Data::person)),
    JSON("dev.ramjet.Json<Person>", random -> random.list(Data::person)),
    COLUMNS("Cells", random -> new Cells(longs(random), doubles(random)));

    public record Home(String city, Integer zip) {}

    public record Order(String sku, int qty, int[] marks) {}

    public record Person(
            int id,
            String name,
            String team,
            double score,
            boolean active,
            Integer age,
            String note,
            List<String> tags,
            Home home,
            List<Order> orders) {}

    @Columns
    public record Cells(long[] n, double[] w) {}

    record Draws(SplittableRandom random, int size) {
        <T> List<T> list(Function<SplittableRandom, T> item) {
            return IntStream.range(0, size).mapToObj(i -> item.apply(random)).toList();
        }
    }

    final String type;
    private final Function<Draws, Object> make;

    Data(String type, Function<Draws, Object> make) {
        this.type = type;
        this.make = make;
    }

    /** The data as the evaluator takes it. */
    Object plain(int size) {
        Object data = make.apply(new Draws(new SplittableRandom(size), size));
        if (!(data instanceof Cells cells)) return toPlain(data);
        return IntStream.range(0, size)
                .mapToObj(i -> {
                    Map<String, Object> row = new LinkedHashMap<>();
                    row.put("n", cells.n()[i]);
                    row.put("w", cells.w()[i]);
                    return row;
                })
                .toList();
    }

    /** The same data as a new argument of the declared type. */
    Object typed(int size) {
        Object data = make.apply(new Draws(new SplittableRandom(size), size));
        if (this == ITERATOR) return ((List<?>) data).iterator();
        if (this != JSON) return data;
        List<?> lines = (List<?>) Ramjet.compile("map(x => JSON.stringify(x))").apply(plain(size));
        return Json.of(lines.stream()
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8));
    }

    static Object toPlain(Object value) {
        if (value instanceof Collection<?> list) {
            return list.stream().map(Data::toPlain).toList();
        }
        if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> toPlain(Array.get(value, i)))
                    .toList();
        }
        Map<Object, Object> fields = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> fields.put(key, toPlain(item)));
        } else if (value instanceof Record record) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                try {
                    fields.put(
                            component.getName(), toPlain(component.getAccessor().invoke(record)));
                } catch (ReflectiveOperationException e) {
                    throw new AssertionError(e);
                }
            }
        } else {
            return value instanceof Float single ? (Object) single.doubleValue() : value;
        }
        return fields;
    }

    private static long[] longs(Draws draws) {
        return draws.random().longs(draws.size(), -20, 40).toArray();
    }

    /** Quarters, whose sums are exact in any order. */
    private static double[] doubles(Draws draws) {
        return draws.random()
                .ints(draws.size(), -60, 120)
                .mapToDouble(x -> x / 4.0)
                .toArray();
    }

    private static float[] floats(Draws draws) {
        double[] wide = doubles(draws);
        float[] narrow = new float[wide.length];
        for (int i = 0; i < wide.length; i++) narrow[i] = (float) wide[i];
        return narrow;
    }

    private static String pick(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String word(SplittableRandom random) {
        return pick(random, "ash", "Birch", "", " elm ", "oak tree", "7", "10", "yes", "ünï", "a,b", "ash");
    }

    private static Person person(SplittableRandom random) {
        List<String> tags = new ArrayList<>();
        List<Order> orders = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) tags.add(word(random));
        for (int i = random.nextInt(3); i > 0; i--) {
            orders.add(new Order(
                    pick(random, "p", "q", "r"),
                    random.nextInt(6),
                    random.ints(random.nextInt(3), 0, 9).toArray()));
        }
        return new Person(
                random.nextInt(12),
                word(random),
                pick(random, "red", "blue", "10", "7"),
                random.nextInt(-8, 40) / 4.0,
                random.nextBoolean(),
                random.nextInt(4) == 0 ? null : random.nextInt(80),
                random.nextBoolean() ? null : word(random),
                tags,
                random.nextInt(4) == 0
                        ? null
                        : new Home(pick(random, "Oslo", "Lima"), random.nextBoolean() ? null : random.nextInt(5)),
                orders);
    }
}
