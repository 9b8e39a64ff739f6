package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsError;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsPromise;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code Promise}. */
final class PromiseType {
    static final Table METHODS = new Table("Promise.prototype");
    static final Table STATICS = new Table("Promise");

    static {
        Table.Methods<JsPromise> methods = METHODS.methods(JsPromise.class, "a promise");
        methods.add("then", 2, (self, args) -> self.then(args.optionalFunction(0), args.optionalFunction(1)));
        methods.add("catch", 1, (self, args) -> self.then(null, args.optionalFunction(0)));
        methods.add("finally", 1, (self, args) -> {
            Fn action = args.function(0);
            Fn cleanUp =
                    Fn.of1("", outcome -> JsPromise.resolved(action.call0()).then(Fn.of1("", result -> self), null));
            return self.then(cleanUp, cleanUp);
        });
        STATICS.function("resolve", 1, args -> JsPromise.resolved(args.get(0)));
        STATICS.function("reject", 1, args -> JsPromise.rejected(args.get(0)));
        combinator("all", PromiseType::all);
        combinator("race", PromiseType::race);
        combinator("allSettled", promises -> {
            promises.replaceAll(each -> each.then(outcome("fulfilled", "value"), outcome("rejected", "reason")));
            return all(promises);
        });
        combinator("any", promises -> {
            promises.replaceAll(PromiseType::invert);
            return invert(all(promises).then(Fn.of1("", PromiseType::allRejected), null));
        });
    }

    private PromiseType() {}

    static JsPromise construct(Arguments args) {
        JsPromise promise = new JsPromise();
        promise.run(args.function(0), Undefined.VALUE);
        return promise;
    }

    private static void combinator(String name, Function<List<JsPromise>, JsPromise> combine) {
        STATICS.function(
                name,
                1,
                args -> JsPromise.attempt(() -> {
                    List<JsPromise> promises = new ArrayList<>();
                    for (Object item : Coerce.toIterable(args.get(0))) {
                        promises.add(JsPromise.resolved(item));
                    }
                    return combine.apply(promises);
                }));
    }

    private static JsPromise all(List<JsPromise> promises) {
        JsPromise result = new JsPromise();
        @Nullable Object[] values = new Object[promises.size()];
        AtomicInteger pending = new AtomicInteger(values.length);
        if (values.length == 0) {
            result.resolve(new ArrayList<@Nullable Object>());
        }
        for (int i = 0; i < values.length; i++) {
            int index = i;
            result.listenTo(promises.get(i), value -> {
                values[index] = value;
                if (pending.decrementAndGet() == 0) {
                    result.resolve(new ArrayList<@Nullable Object>(Arrays.asList(values)));
                }
            });
        }
        return result;
    }

    private static JsPromise race(List<JsPromise> promises) {
        JsPromise result = new JsPromise();
        promises.forEach(result::resolve);
        return result;
    }

    private static JsPromise invert(JsPromise promise) {
        return promise.then(Fn.of1("", JsPromise::rejected), Fn.of1("", reason -> reason));
    }

    private static Fn outcome(String status, String key) {
        return Fn.of1("", value -> new JsObject().with("status", status).with(key, value));
    }

    private static JsError allRejected(@Nullable Object reasons) {
        JsError error = new JsError("AggregateError", "All promises were rejected");
        error.properties().put("errors", reasons);
        return error;
    }
}
