package dev.ramjet.internal.processor.citizen;

import static dev.ramjet.internal.processor.citizen.Project.CLASS_PATH;
import static dev.ramjet.internal.processor.citizen.Project.PROCESSOR;
import static dev.ramjet.internal.processor.citizen.Project.locationOf;
import static dev.ramjet.internal.processor.citizen.Project.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.ramjet.Json;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonParser;

/** The processor under the compilers, options and companions that real builds have. */
class BuildsTest {
    private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
    private static final String VECTORS = "--add-modules=jdk.incubator.vector";
    private static final String ANSWER = "[20, 7, {a=1, b=1}, [Leg[to=b, miles=7]], Optional[b], 5, 3]";

    private static final String BASE = """
            package shop;
            import dev.ramjet.*;
            import java.util.*;
            public interface Lists<T> {
                @Pipe("last") Optional<T> lastOf(List<? extends T> items);
            }
            """;
    private static final String TRIPS = """
            package shop;
            import dev.ramjet.*;
            import java.util.*;
            @Pipeline
            public interface Trips extends Lists<String> {
                int LONG = 5;
                enum Kind { WORK, FUN }
                record Leg(String to, int miles) {}
                record Trip(Kind kind, List<Leg> legs, Map<String, Double> costs, Optional<String> note) {}
                @Columns record Table(int[] a, double[] b) {}
                class Bag<T> { public T item; public int getSize() { return 3; } }
                static long twice(long x) { return 2 * x; }
                @Pipe({"filter(x => x % 2 === 0)", "map(x => x * x)", "sum"}) long evenSquares(long[] xs);
                @Pipe({"chain(prop('legs'))", "pluck('miles')", "filter(m => m > LONG)", "sum"}) long far(Json<Trip> trips);
                @Pipe({"chain(prop('legs'))", "countBy(prop('to'))"}) Map<String, Long> stops(Json<Trip> trips);
                @Pipe(value = {"chain(t => t.legs)", "filter(l => twice(l.miles) > 9)"}, parallel = true)
                List<Leg> legs(Json<Trip> trips);
                @Pipe({"filter(r => r.b > 0)", "pluck('a')", "sum"}) int positive(Table table);
                @Pipe({"filter(b => b.item === null)", "pluck('size')", "sum"}) int empty(List<Bag<String>> bags);
            }
            """;
    private static final String MAIN = """
            package shop;
            import dev.ramjet.Json;
            import java.util.List;
            public final class Main {
                private Main() {}
                public static String run() {
                    Trips trips = new TripsImpl();
                    String text = "{'legs': [{'to': 'a', 'miles': 2}, {'to': 'b', 'miles': 7}]}";
                    Json<Trips.Trip> json = Json.of(text.replace('\\'', '"').getBytes());
                    return List.of(trips.evenSquares(new long[] {1, 2, 3, 4}), trips.far(json), trips.stops(json),
                            trips.legs(json), trips.lastOf(List.of("a", "b")),
                            trips.positive(new Trips.Table(new int[] {5, 6}, new double[] {1, -1})),
                            trips.empty(List.of(new Trips.Bag<String>()))).toString();
                }
                public static void main(String[] arguments) { System.out.print(run()); }
            }
            """;

    @TempDir
    private Path folder;

    @Test
    void javacAndEcjWriteTheSameCleanCode() throws Exception {
        Project javac = new Project(folder.resolve("javac"), BASE, TRIPS, MAIN);
        assertThat(javac.javac(
                        "-cp",
                        CLASS_PATH,
                        "-processor",
                        PROCESSOR,
                        "-Xlint:all,-path",
                        "-Werror",
                        "-Xdoclint:all,-missing"))
                .isEmpty();
        assertThat(javac.call("shop.Main")).isEqualTo(ANSWER);

        // Eclipse's compiler sees the vector module without being asked.
        javac = new Project(folder.resolve("vectors"), BASE, TRIPS, MAIN);
        javac.javac(VECTORS, "-cp", CLASS_PATH, "-processor", PROCESSOR);
        Project ecj = new Project(folder.resolve("ecj"), BASE, TRIPS, MAIN);
        assertThat(ecj.ecj("-17", "-cp", CLASS_PATH, "-processor", PROCESSOR)).isEmpty();
        assertThat(ecj.call("shop.Main")).isEqualTo(ANSWER);
        assertThat(ecj.generated("shop.TripsImpl")).isEqualTo(javac.generated("shop.TripsImpl"));
    }

    @Test
    void ecjReportsAMistakeOnItsMethod() throws Exception {
        Project project = new Project(folder, BASE, TRIPS.replace("r.b > 0", "r.c > 0"));
        assertThat(project.ecj("-17", "-cp", CLASS_PATH, "-processor", PROCESSOR))
                .contains("int positive(Table table)", "r.c > 0", "1 problem (1 error)");
    }

    @Test
    void anInterfaceFromAJarCanBeExtended() throws Exception {
        Project library = new Project(folder.resolve("library"), """
                package library;
                import dev.ramjet.Pipe;
                public interface Limits { @Pipe({"filter(x => x > limit)", "length"}) int over(int limit, int[] xs); }
                """);
        library.javac("-cp", CLASS_PATH, "-proc:none", "-parameters");
        Project user =
                new Project(folder.resolve("user"), "@dev.ramjet.Pipeline interface Mine extends library.Limits {}");
        user.javac("-cp", path(CLASS_PATH, library.classes().toString()), "-processor", PROCESSOR);
        assertThat(user.generated("MineImpl")).contains("public int over(int limit, int[] xs)");
    }

    @Test
    void compilesUnderTheReleaseOption() throws Exception {
        Project project = new Project(folder, BASE, TRIPS, MAIN);
        project.javac("--release", "17", VECTORS, "-cp", CLASS_PATH, "-processor", PROCESSOR);
        assertThat(project.call("shop.Main")).isEqualTo(ANSWER);
        assertThat(project.generated("shop.TripsImpl")).contains("LongVector");

        Project ecj = new Project(folder.resolve("ecj"), BASE, TRIPS, MAIN);
        assertThat(ecj.ecj("--release", "17", "-cp", CLASS_PATH, "-processor", PROCESSOR))
                .isEmpty();
        assertThat(ecj.call("shop.Main")).isEqualTo(ANSWER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "requires static jdk.incubator.vector;"})
    void aModuleNeedsToRequireRamjetAlone(String vectors) throws Exception {
        String core = locationOf(Json.class);
        assumeFalse(
                ModuleFinder.of(Path.of(core)).find("dev.ramjet").isEmpty(), "core was built without its descriptor");
        String modules = path(core, locationOf(JsonParser.class));
        String module = "module shop { requires transitive dev.ramjet; exports shop; " + vectors + " }";
        Project project = new Project(folder, module, BASE, TRIPS, MAIN);
        String output = project.javac(
                "-p", modules, VECTORS, "-processorpath", CLASS_PATH, "-processor", PROCESSOR, "-Xlint:all,-path");
        assertThat(output).doesNotContain("TripsImpl");
        assertThat(project.generated("shop.TripsImpl").contains("LongVector")).isEqualTo(!vectors.isEmpty());
        String modulePath = path(modules, project.classes().toString());
        assertThat(project.java("-p", modulePath, "-m", "shop/shop.Main")).isEqualTo(ANSWER);
        assertThat(project.java(VECTORS, "-p", modulePath, "-m", "shop/shop.Main"))
                .endsWith(ANSWER);
    }

    @ParameterizedTest
    @ValueSource(strings = {LOMBOK + "," + PROCESSOR, PROCESSOR + "," + LOMBOK})
    void seesWhatLombokGeneratesWhicheverRunsFirst(String processors) throws Exception {
        Project project = new Project(folder, """
                package shop;
                import dev.ramjet.*;
                import java.util.List;
                @Pipeline
                public interface Stock {
                    @lombok.Data class Item { private int xCount; private boolean sold; private Price price; }
                    @lombok.Value class Price { long cents; }
                    @Pipe({"reject(i => i.sold)", "map(i => i.xCount * i.price.cents)", "sum"}) long worth(List<Item> items);
                    @Pipe("take(1)") List<Item> first(Json<Item> items);
                    static String run() {
                        String json = "{'xCount': 2, 'sold': false, 'price': {'cents': 21}}".replace('\\'', '"');
                        return "" + new StockImpl().worth(new StockImpl().first(Json.of(json.getBytes())));
                    }
                }
                """);
        assertThat(project.forkedJavac("-cp", CLASS_PATH, "-processor", processors, "-Werror"))
                .doesNotContain("warning:");
        assertThat(project.call("shop.Stock")).isEqualTo("42");
    }

    @Test
    void textSurvivesASourceEncodingThatCannotHoldIt() throws Exception {
        Project project = new Project(folder, """
                import dev.ramjet.*;
                @Pipeline
                public interface Prices {
                    record Price(@com.fasterxml.jackson.annotation.JsonProperty("\\u20ac") int caf\\u00e9) {}
                    @Pipe({"map(p => p.caf\\u00e9 + '\\u20ac')", "head"}) String first(Json<Price> prices);
                    static String run() {
                        byte[] json = "{\\"\\u20ac\\": 3}".getBytes(java.nio.charset.StandardCharsets.UTF_8);
                        return new PricesImpl().first(Json.of(json));
                    }
                }
                """);
        project.javac("-encoding", "US-ASCII", "-cp", CLASS_PATH, "-processor", PROCESSOR);
        assertThat(project.call("Prices")).isEqualTo("3€");
    }

    @Test
    void isRegisteredWithGradleAsIsolating() throws Exception {
        try (var in =
                Class.forName(PROCESSOR).getResourceAsStream("/META-INF/gradle/incremental.annotation.processors")) {
            assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8).lines())
                    .containsExactly(PROCESSOR + ",isolating");
        }
    }
}
