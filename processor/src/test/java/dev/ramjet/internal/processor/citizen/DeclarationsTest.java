package dev.ramjet.internal.processor.citizen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.internal.processor.Compiled;
import dev.ramjet.internal.processor.Javac;
import dev.ramjet.internal.processor.PipelineProcessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

/** The shapes that an interface can take, and the names and text in it. */
class DeclarationsTest {
    private static final String HEAD = "package p; import dev.ramjet.*; import java.util.*;\n";

    private static Compiled compile(String... bodies) {
        return Javac.withPipelines().vectors().compile(withHead(bodies));
    }

    private static String[] withHead(String... bodies) {
        return List.of(bodies).stream()
                .map(body -> body.startsWith("package") ? body : HEAD + body)
                .toArray(String[]::new);
    }

    @Test
    void implementsNestedGenericAndInheritedInterfaces() {
        Compiled compiled = compile("""
                class Outer {
                    interface Base<T, E extends Exception> {
                        int TWO = 2;
                        @Pipe("take(TWO)") List<T> firstTwo(List<T> items) throws E;
                        @Pipe("length") int size(List<T> items);
                        long weight(T item);
                    }
                    interface Other { @Pipe("length") int size(List<String> items); }
                    static class Middle {
                        @Pipeline interface Words extends Base<String, java.io.IOException>, Other, Comparator<String> {
                            @Override default long weight(String word) { return word.length(); }
                            @Override default int compare(String a, String b) { return 0; }
                            @Pipe({"firstTwo", "map(weight)", "sum"}) long total(List<String> words);
                        }
                    }
                    record Pair<A, B>(A left, B right) {}
                    @Pipeline interface Pairs<K extends Comparable<K>> extends java.io.Serializable {
                        @Pipe("pluck('left')") <V> List<K> keys(List<? extends Pair<K, V>> pairs);
                        @Pipe(value = "filter(x => x !== null)", parallel = true) List<K> known(List<K> keys);
                        @Pipe("head") <K> Optional<K> first(K[] items);
                        @Pipe("sum") int all(int... xs);
                    }
                }
                """).assertClean();
        assertThat(compiled.call("p.Outer_Middle_WordsImpl", "total", List.of("a", "bb", "ccc")))
                .isEqualTo(3L);
        assertThat(compiled.call("p.Outer_Middle_WordsImpl", "size", List.of("a")))
                .isEqualTo(1);
        assertThat(compiled.call("p.Outer_PairsImpl", "first", (Object) new String[] {"a"}))
                .isEqualTo(Optional.of("a"));
    }

    @Test
    void keepsOverloadsApart() {
        Compiled compiled = compile("""
                @Pipeline interface Sums {
                    record N(int n) {}
                    static String show(long x) { return "long"; }
                    static String show(String x) { return "text"; }
                    @Pipe("sum") long sum(int[] xs);
                    @Pipe({"map(x => x * 2)", "sum"}) long sum(long[] xs);
                    @Pipe({"pluck('n')", "R.sum"}) long sum(Json<N> xs);
                    @Pipe(value = {"pluck('n')", "R.sum", "add(more)"}, parallel = true) long sum(int more, Json<N> xs);
                    @Pipe({"map(x => x + 1)", "R.sum"}) long sum2(long[] xs);
                    @Pipe({"map(x => show(x) + show('' + x))", "head"}) String shown(int[] xs);
                    static String run() {
                        Sums sums = new SumsImpl();
                        Json<N> json = Json.of("{\\"n\\": 5}".getBytes());
                        return List.of(sums.sum(new int[] {1}), sums.sum(new long[] {1}), sums.sum(json), sums.sum(1, json),
                                sums.sum2(new long[] {2}), sums.shown(new int[1])).toString();
                    }
                }
                """).assertClean();
        assertThat(compiled.call("p.Sums", "run")).isEqualTo("[1, 2, 5, 6, 3, longtext]");
    }

    @Test
    void letsADeclaredCheckedExceptionThrough() {
        String checks = """
                @Pipeline interface Checks {
                    static long check(long x) throws java.io.IOException { throw new java.io.IOException("bad " + x); }
                    @Pipe({"map(check)", "sum"}) long total(long[] xs) %s;
                }
                """;
        Compiled declared =
                compile(checks.formatted("throws java.io.IOException")).assertClean();
        assertThatThrownBy(() -> declared.call("p.ChecksImpl", "total", (Object) new long[] {7}))
                .hasRootCauseInstanceOf(IOException.class)
                .hasRootCauseMessage("bad 7");
        assertThat(compile(checks.formatted("")).errors())
                .singleElement()
                .asString()
                .contains("IOException", "map(check)");
    }

    @Test
    void aUsersNamesHideNothingThatGeneratedCodeNeeds() {
        Compiled compiled = compile(
                        "class Math {}",
                        "class Override {}",
                        "class AutoCloseable {}",
                        "record Row(int x) {}",
                        "package other; public record Row(int y) {}",
                        "package other; public interface Parent { class ArrayList {} class Long {} class JsonTokens {} }",
                        """
                        @Pipeline interface Names extends other.Parent {
                            record Row(int z, java.util.List<p.Row> list) {}
                            record List(int size) {}
                            record Serializable(int java) {}
                            record RowSlot(Row row) {}
                            int Objects = 1, Arrays = 2, i = 3;
                            @Pipe({"map(x => Math.abs(x) + i + java + other + value + self + Objects)", "sum"})
                            long scalars(int i, int java, int other, int value, int self, int[] dev);
                            @Pipe("map(r => ({y: r.x}))") java.util.List<other.Row> convert(int other, java.util.List<p.Row> rows);
                            @Pipe("map(r => ({size: r.z}))") java.util.List<List> sizes(Json<Row> in);
                            @Pipe("pluck('row')") java.util.List<Row> rows(int reader, Json<RowSlot> json);
                            @Pipe({"map(s => s.java)", "uniq"}) long[] distinct(Serializable[] items);
                        }
                        """)
                .assertClean();
        assertThat(compiled.call("p.NamesImpl", "scalars", 10, 20, 30, 40, 50, new int[] {-5}))
                .isEqualTo(156L);
    }

    @Test
    void textInAStageStaysText() {
        List<String> texts = List.of(
                "*/ class Broken {",
                "\"; System.exit(1); //",
                "\\u000a int broken;",
                "\\\\u0022",
                "$L $T $$ $> $W",
                "{@link Missing} <b> &amp; @deprecated",
                "line\nbreak\r\u2028\0",
                "é😀\ud800\\",
                "x".repeat(30_000));
        String methods = IntStream.range(0, texts.size())
                .mapToObj(i -> "@Pipe(\"" + escaped("map(x => x + '" + escaped(texts.get(i)) + "') /* \\u000a */ // */")
                        + "\") List<String> m" + i + "(List<String> xs);\n")
                .collect(Collectors.joining());
        Compiled compiled =
                compile("@Pipeline interface Texts {" + methods + "}").assertClean();
        for (int i = 0; i < texts.size(); i++) {
            assertThat(compiled.call("p.TextsImpl", "m" + i, List.of(""))).isEqualTo(List.of(texts.get(i)));
        }
    }

    /** Text as the inside of a string literal, of Java or of JavaScript. */
    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        for (char c : text.toCharArray()) {
            out.append(
                    switch (c) {
                        case '\\', '"' -> "\\" + c;
                        case '\n' -> "\\n";
                        case '\r' -> "\\r";
                        default -> c < ' ' || c > '~' ? String.format("\\u%04x", (int) c) : String.valueOf(c);
                    });
        }
        return out.toString();
    }

    @Test
    void theSameSourceGivesTheSameOutput() {
        String source = """
                @Pipeline interface Same {
                    record Sale(String shop, int count, double price, Map<String, Long> tags) {}
                    @Pipe({"groupBy(prop('shop'))", "map(applySpec({n: length, most: pipe(pluck('price'), reduce(max, 0))}))"})
                    Map<String, Map<String, Object>> byShop(Json<Sale> sales);
                    @Pipe(value = {"filter(x => x > 0)", "juxt([sum, length, reduce(min, 0)])"}, parallel = true)
                    long[] summary(int[] xs);
                    @Pipe({"sortBy(prop('price'))", "take(3)"}) List<Sale> cheapest(Json<Sale> sales);
                }
                """;
        assertThat(compile(source).assertClean().generated())
                .isEqualTo(compile(source).generated());
    }

    @Test
    void aLongPipelineOverAWideTypeKeepsEveryMethodCompilable() {
        String fields =
                IntStream.range(0, 300).mapToObj(i -> "public int f" + i + ";").collect(Collectors.joining());
        String stages = IntStream.range(0, 50)
                .mapToObj(stage -> IntStream.range(6 * stage, 6 * stage + 6)
                        .mapToObj(i -> "w.f" + i + " % 7 * w.f0 > " + i)
                        .collect(Collectors.joining(" || ", "\"filter(w => ", ")\"")))
                .collect(Collectors.joining(","));
        Compiled compiled = compile("@Pipeline interface Long_ { class Wide {" + fields + "} @Pipe({" + stages
                        + "}) List<Wide> all(Json<Wide> rows); }")
                .assertClean();
        assertThat(compiled.longestMethod()).isLessThan(8_000);
    }

    @Test
    void waitsForTypesAndConstantsFromLaterRounds() {
        Compiled compiled = Javac.with(new Latecomer(), new PipelineProcessor())
                .compile(withHead("""
                        @Pipeline interface Direct { @Pipe({"pluck('x')", "sum"}) int total(List<Late> items); }
                        """, """
                        @Pipeline interface Deep {
                            record Box(Late late) {}
                            @Pipe({"map(b => b.late.x)", "sum"}) int total(Json<Box> boxes);
                        }
                        """, """
                        @Pipeline interface Constant {
                            ConstantImpl INSTANCE = new ConstantImpl();
                            static ConstantImpl create() { return INSTANCE; }
                            @Pipe(Late.STAGE) int total(int[] xs);
                        }
                        """))
                .assertClean();
        assertThat(compiled.generated()).containsKeys("p.DirectImpl", "p.DeepImpl");
        assertThat(compiled.call("p.ConstantImpl", "total", (Object) new int[] {1, 2}))
                .isEqualTo(3);
    }

    @Test
    void namesATypeThatNeverComes() {
        assertThat(compile("@Pipeline interface Lost { @Pipe(\"length\") int size(List<Nowhere> items); }")
                        .errors())
                .isNotEmpty()
                .allMatch(error -> error.contains("Nowhere"));
    }

    @Test
    void reportsEachFaultOfADeclarationInOneRun() {
        assertThat(compile("""
                        class Faults {
                            private record Hidden(int x) {}
                            @Pipeline static class NotAnInterface { @Pipe("sum") int onAClass(int[] xs) { return 0; } }
                            @Pipeline private interface Private {}
                            @Pipeline interface Methods {
                                int plain(int[] xs);
                                @Pipe("sum") int noData();
                                @Pipe({}) int noStage(int[] xs);
                                @Pipe("sum") default int both(int[] xs) { return 0; }
                                @Pipe("length") int hidden(List<Hidden> xs);
                                @Pipe("summ") int typo(int[] xs);
                            }
                            interface A { @Pipe("sum") int f(int[] xs); }
                            interface B { @Pipe("length") int f(int[] xs); }
                            @Pipeline interface Both extends A, B {}
                            @Columns static class NotARecord {}
                            @Columns record Mixed(int[] a, String[] b) {}
                        }
                        """).errors().stream()
                        .map(error -> error.lines().findFirst().orElseThrow()))
                .satisfiesExactlyInAnyOrder(
                        e -> assertThat(e).contains("NotAnInterface is not one"),
                        e -> assertThat(e).contains("@Pipe belongs on a method of an interface"),
                        e -> assertThat(e).contains("cannot be private"),
                        e -> assertThat(e).contains("plain needs @Pipe"),
                        e -> assertThat(e).contains("noData needs a parameter"),
                        e -> assertThat(e).contains("at least one stage"),
                        e -> assertThat(e).contains("both @Pipe and a body"),
                        e -> assertThat(e).contains("cannot see List<Faults.Hidden>"),
                        e -> assertThat(e).contains("summ"),
                        e -> assertThat(e).contains("inherits different pipelines for f"),
                        e -> assertThat(e).contains("@Columns belongs on a record"),
                        e -> assertThat(e).contains("b is String[]"));
    }

    @Test
    void toleratesDeprecatedAndAnnotatedTypes() {
        compile("""
                @Deprecated(forRemoval = true) @Pipeline interface Old {
                    @Deprecated record Item(@org.jspecify.annotations.Nullable String name) {}
                    @SuppressWarnings("deprecation") @Pipe("pluck('name')")
                    List<@org.jspecify.annotations.Nullable String> names(Json<@org.jspecify.annotations.NonNull Item> items);
                    @SuppressWarnings("rawtypes") @Pipe("length") int size(List items);
                }
                """).assertClean();
    }

    /** Writes the record {@code Late} in the second round. */
    @SupportedAnnotationTypes("*")
    private static final class Latecomer extends AbstractProcessor {
        private int round;

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latest();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
            if (++round == 1) write("package p; class Early {}");
            if (round == 2) write("package p; record Late(int x) { static final String STAGE = \"sum\"; }");
            return false;
        }

        private void write(String source) {
            try (Writer out = processingEnv
                    .getFiler()
                    .createSourceFile(Javac.nameOf(source))
                    .openWriter()) {
                out.write(source);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
