package dev.ramjet.internal.processor.functions;

import dev.ramjet.internal.library.Definition;
import dev.ramjet.internal.library.Library;
import dev.ramjet.internal.processor.interop.JavaCalls;
import dev.ramjet.internal.processor.language.Curried;
import dev.ramjet.internal.processor.language.Globals;
import dev.ramjet.internal.processor.language.Interpreter;
import dev.ramjet.internal.processor.language.Scope;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.stream.Shared;
import dev.ramjet.internal.processor.stream.Site;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Node;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Spelling;
import dev.ramjet.internal.syntax.Tree;
import dev.ramjet.internal.syntax.js.JavaScript;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The library's functions and JavaScript's globals, for one staging. */
public final class StagedLibrary implements Globals {
    private static final Map<String, Expr> PARSED = new ConcurrentHashMap<>();
    private static final Map<String, Value> CONSTANTS = Map.ofEntries(
            Map.entry("undefined", Value.Absent.UNDEFINED),
            Map.entry("NaN", Value.of(Double.NaN)),
            Map.entry("Infinity", Value.of(Double.POSITIVE_INFINITY)),
            Map.entry("__", Curried.PLACEHOLDER),
            Map.entry("Math.PI", Value.of(Math.PI)),
            Map.entry("Math.E", Value.of(Math.E)),
            Map.entry("Math.SQRT2", Value.of(Math.sqrt(2))),
            Map.entry("Math.SQRT1_2", Value.of(Math.sqrt(0.5))),
            Map.entry("Math.LN2", Value.of(0.6931471805599453)),
            Map.entry("Math.LN10", Value.of(2.302585092994046)),
            Map.entry("Math.LOG2E", Value.of(1.4426950408889634)),
            Map.entry("Math.LOG10E", Value.of(0.4342944819032518)),
            Map.entry("Number.NaN", Value.of(Double.NaN)),
            Map.entry("Number.POSITIVE_INFINITY", Value.of(Double.POSITIVE_INFINITY)),
            Map.entry("Number.NEGATIVE_INFINITY", Value.of(Double.NEGATIVE_INFINITY)),
            Map.entry("Number.MAX_VALUE", Value.of(Double.MAX_VALUE)),
            Map.entry("Number.MIN_VALUE", Value.of(Double.MIN_VALUE)),
            Map.entry("Number.EPSILON", Value.of(Math.ulp(1.0))),
            Map.entry("Number.MAX_SAFE_INTEGER", Value.of((1L << 53) - 1)),
            Map.entry("Number.MIN_SAFE_INTEGER", Value.of(1 - (1L << 53))));

    private final Staging s;
    private final boolean reassociate;
    private final Interpreter interpreter;
    private final Map<String, Fn> functions = new HashMap<>();
    private final Deque<String> active = new ArrayDeque<>();

    public StagedLibrary(Staging staging, JavaCalls calls, boolean reassociate) {
        this.s = staging;
        this.reassociate = reassociate;
        this.interpreter = new Interpreter(staging, this, calls);
    }

    /** What a function of the catalogue costs in a {@code @Pipe}: the most that anything it is defined by does. */
    public static Support support(String name) {
        return support(canonical(name), new HashSet<>());
    }

    private static Support support(String name, Set<String> seen) {
        if (!seen.add(name) || CONSTANTS.containsKey(name)) return Support.FUSES;
        Definitions.Entry entry = entry(name);
        if (entry == null) return Support.DYNAMIC_ONLY;
        String source = entry.source();
        if (source == null) return entry.buffers() ? Support.BUFFERS : Support.FUSES;
        Set<String> used = new TreeSet<>();
        Set<String> bound = new HashSet<>();
        collectNames(parse(name, source), used, bound);
        used.removeAll(bound);
        return used.stream()
                .map(StagedLibrary::canonical)
                .filter(each -> Library.find(each).isPresent() || entry(each) != null || each.contains("."))
                .map(each -> support(each, seen))
                .max(Comparator.naturalOrder())
                .orElse(Support.FUSES);
    }

    private static void collectNames(Node node, Set<String> used, Set<String> bound) {
        if (node instanceof Expr.Member member
                && member.target() instanceof Expr.Name space
                && Character.isUpperCase(space.name().charAt(0))
                && member.key() instanceof Expr.Literal key) {
            used.add(space.name() + "." + key.value());
            return;
        }
        if (node instanceof Expr.Name name) used.add(name.name());
        if (node instanceof Pattern.Bind bind) bound.add(bind.name());
        Tree.children(node).forEach(child -> collectNames(child, used, bound));
    }

    private static String canonical(String name) {
        return Library.find(name).map(Definition::name).orElse(name);
    }

    private static Definitions.@Nullable Entry entry(String name) {
        Definitions.Entry own = Definitions.ALL.find(name);
        if (own != null) return own;
        return Library.find(name)
                .flatMap(Definition::composition)
                .map(source -> new Definitions.Entry(-1, null, source, false))
                .orElse(null);
    }

    private static Expr parse(String name, String source) {
        return PARSED.computeIfAbsent(name, key -> JavaScript.expression(new Source(name, source)));
    }

    public Interpreter interpreter() {
        return interpreter;
    }

    boolean reassociate() {
        return reassociate;
    }

    /** The library function that called the current one, else null. */
    @Nullable
    String caller() {
        return active.stream().skip(1).findFirst().orElse(null);
    }

    /** The name of a library function, else null. */
    @Nullable
    String nameOf(Value function) {
        return functions.entrySet().stream()
                .filter(entry -> entry.getValue() == function)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    Fn get(String name) {
        return (Fn) Objects.requireNonNull(find(name), name);
    }

    @Override
    public @Nullable Value find(String written) {
        String name = canonical(written);
        if (CONSTANTS.containsKey(name)) return CONSTANTS.get(name);
        if (!functions.containsKey(name)) {
            Definitions.Entry entry = entry(name);
            if (entry == null || support(name) == Support.DYNAMIC_ONLY) return null;
            functions.put(name, make(name, entry));
        }
        return functions.get(name);
    }

    @Override
    public @Nullable Fn method(String name) {
        return (Fn) find(name);
    }

    private Fn make(String name, Definitions.Entry entry) {
        Definitions.Staged code = entry.code();
        Fn body = code != null
                ? Fn.of(entry.arity(), arguments -> code.apply(new Call(s, this, arguments)))
                : (Fn) interpreter.evaluate(parse(name, Objects.requireNonNull(entry.source())), Scope.forLibrary());
        Optional<Definition> listed = Library.find(name);
        int arity = listed.map(Definition::arity).orElse(body.arity());
        Fn function = new LibraryFunction(name, arity, body);
        return listed.isPresent() && arity > 0 ? new Curried(s, arity, function) : function;
    }

    private final class LibraryFunction implements Fn {
        private final String name;
        private final int arity;
        private final Fn body;

        LibraryFunction(String name, int arity, Fn body) {
            this.name = name;
            this.arity = arity;
            this.body = body;
        }

        @Override
        public int arity() {
            return arity;
        }

        @Override
        public Value call(List<Value> arguments) {
            Value transducer = Combinators.asTransducer(name, this, arguments);
            if (transducer != null) return transducer;
            Site site = new Site(s.span(), interpreter.call(), name);
            active.push(name);
            try {
                return Shared.wrap(s, site, body.call(arguments));
            } finally {
                active.pop();
            }
        }

        @Override
        public boolean selects() {
            return Set.of("min", "max", "minBy", "maxBy").contains(name);
        }

        @Override
        public @Nullable Op extreme() {
            return switch (name) {
                case "min", "Math.min" -> Op.MIN;
                case "max", "Math.max" -> Op.MAX;
                default -> null;
            };
        }
    }

    @Override
    public SourceException unknown(String name, Collection<String> local) {
        if (Library.find(name).isPresent()) {
            return s.error(name + " is dynamic only: it runs in the command and in Ramjet.compile, but not in a @Pipe");
        }
        Set<String> known = new TreeSet<>(local);
        Stream.of(Library.names(), Definitions.ALL.names(), CONSTANTS.keySet())
                .flatMap(Set::stream)
                .filter(each -> !each.contains("$") && !each.contains("#"))
                .forEach(each -> known.addAll(List.of(each, each.replace("L.", ""), "R." + each)));
        String hint = Spelling.hint(name, Spelling.nearest(name, local).isPresent() ? local : known);
        boolean builtIn = hint.isEmpty() && (Character.isUpperCase(name.charAt(0)) || name.equals("process"));
        return s.error("'" + name + "' is not defined"
                + (builtIn ? " in a @Pipe; call a static or default method instead" : hint));
    }
}
