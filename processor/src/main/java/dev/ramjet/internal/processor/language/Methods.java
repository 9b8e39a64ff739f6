package dev.ramjet.internal.processor.language;

import dev.ramjet.internal.processor.interop.JavaCalls;
import dev.ramjet.internal.processor.interop.Views;
import dev.ramjet.internal.processor.json.JsonView;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.RefType;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import java.util.List;
import java.util.stream.Stream;

/** Finds what {@code target.name(…)} means: an object's own function, a method of JavaScript's, or one of Java's. */
record Methods(Staging s, Interpreter interpreter, Globals globals, JavaCalls calls) {
    /** Calls a method of a value that is no choice. */
    Value call(Value target, String name, List<Value> arguments) {
        if (target instanceof Value.Struct || target instanceof Value.Absent) {
            return interpreter
                    .function(new Members(s).get(target, Value.of(name), false))
                    .call(arguments);
        }
        String kind = new Views(s).isList(target)
                ? "Array"
                : target instanceof Value.Regex
                        ? "RegExp"
                        : target instanceof Value.Ref ref
                                        && !s.types().isEnum(ref.type().mirror())
                                ? "Java"
                                : new Operators(s).typeOf(target);
        Fn builtIn = globals.method(Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + "#" + name);
        if (builtIn != null) {
            return builtIn.call(Stream.concat(Stream.of(new Scalars(s).primitive(target)), arguments.stream())
                    .toList());
        }
        Value.Ref ref = target instanceof Seq list ? list.origin() : target instanceof Value.Ref own ? own : null;
        Code text = target.scalar(Code.STRING);
        if (text != null) {
            ref = new Value.Ref(text, new RefType(Code.STRING, s.types().of(String.class), null));
        }
        if (ref != null
                && ref.type().slot() instanceof JsonView.Row row
                && arguments.isEmpty()
                && row.names().contains(name)) {
            return new Members(s).get(ref, Value.of(name), false);
        }
        List<JavaCalls.Callee> overloads = ref == null ? List.of() : calls.methods(ref, name);
        if (overloads.isEmpty()) {
            throw s.error(s.describe(target) + " has no method '" + name + "' that a @Pipe can call");
        }
        return calls.call(overloads, arguments);
    }
}
