package dev.ramjet.internal.eval;

import dev.ramjet.internal.builtin.Members;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsIterator;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled pattern: it takes a value apart and stores the parts. */
@FunctionalInterface
interface Target {
    void put(@Nullable Object[] frame, @Nullable Object value);

    /** Compiles a pattern whose names are declared already; {@code declaring} lets it set constants. */
    static Target compile(Pattern pattern, Block block, boolean declaring) {
        if (pattern instanceof Pattern.Bind p) return Variables.write(p.span(), p.name(), block, declaring);
        if (pattern instanceof Pattern.Items p) return items(p, block, declaring);
        if (pattern instanceof Pattern.Fields p) return fields(p, block, declaring);
        if (pattern instanceof Pattern.Rest p) return compile(p.target(), block, declaring);
        if (pattern instanceof Pattern.Default p) {
            Target target = compile(p.target(), block, declaring);
            Code fallback = Expressions.compile(p.fallback(), block);
            return (frame, value) -> target.put(frame, value == Undefined.VALUE ? fallback.run(frame) : value);
        }
        if (pattern instanceof Pattern.Store p) {
            Code holder = Expressions.compile(p.member().target(), block);
            Code key = Expressions.compile(p.member().key(), block);
            return (frame, value) -> Accesses.set(holder.run(frame), key.run(frame), value, p.span());
        }
        return (frame, value) -> {};
    }

    /** Takes a list apart. Parameters are such a pattern over the arguments. */
    static Target items(Pattern.Items pattern, Block block, boolean declaring) {
        List<Pattern> items = pattern.items();
        Target[] targets = new Target[items.size()];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = compile(items.get(i), block, declaring);
        }
        int rest = !items.isEmpty() && items.get(items.size() - 1) instanceof Pattern.Rest ? items.size() - 1 : -1;
        return (frame, value) -> {
            Iterator<? extends @Nullable Object> source =
                    Accesses.iterable(value, pattern.span()).iterator();
            // All parts are taken before any is stored, as storing may change the list.
            @Nullable Object[] parts = new Object[targets.length];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = i == rest
                        ? Coerce.toNewList(new JsIterator(source))
                        : source.hasNext() ? source.next() : Undefined.VALUE;
            }
            for (int i = 0; i < parts.length; i++) {
                targets[i].put(frame, parts[i]);
            }
        };
    }

    private static Target fields(Pattern.Fields pattern, Block block, boolean declaring) {
        Code[] keys = new Code[pattern.fields().size()];
        Target[] targets = new Target[keys.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = Expressions.compile(pattern.fields().get(i).key(), block);
            targets[i] = compile(pattern.fields().get(i).target(), block, declaring);
        }
        Pattern restPattern = pattern.rest();
        Target rest = restPattern == null ? null : compile(restPattern, block, declaring);
        return (frame, value) -> {
            if (Coerce.isNil(value)) {
                throw Thrown.typeError("cannot destructure " + value).at(pattern.span());
            }
            JsObject others = rest == null ? null : new JsObject();
            if (others != null) {
                Properties.copy(value, others);
            }
            for (int i = 0; i < keys.length; i++) {
                Object key = keys[i].run(frame);
                targets[i].put(frame, Members.get(value, key));
                if (others != null) {
                    others.remove(Coerce.toText(key));
                }
            }
            if (rest != null) {
                rest.put(frame, others);
            }
        };
    }
}
