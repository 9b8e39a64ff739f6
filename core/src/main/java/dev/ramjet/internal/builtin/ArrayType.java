package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsIterator;
import dev.ramjet.internal.value.Operators;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Stopped;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Array}, and the methods of lists that take no callback. */
final class ArrayType {
    static final Table METHODS = new Table("Array.prototype");
    static final Table STATICS = new Table("Array");

    static {
        STATICS.function("isArray", 1, args -> args.get(0) instanceof List<?>);
        STATICS.function("of", 0, args -> new ArrayList<@Nullable Object>(Arrays.asList(args.rest(0))));
        STATICS.function("from", 1, ArrayType::from);
        Table.Methods<List<@Nullable Object>> methods = METHODS.methods(ArrayType::listLike);
        addReading(methods);
        addChanging(methods);
        ArrayCallbacks.addTo(methods);
    }

    private ArrayType() {}

    static List<@Nullable Object> construct(Arguments args) {
        if (args.count() == 1 && args.get(0) instanceof Number length) {
            List<@Nullable Object> list = new ArrayList<>();
            Properties.resize(list, length.doubleValue());
            return list;
        }
        return new ArrayList<>(Arrays.asList(args.rest(0)));
    }

    static List<@Nullable Object> pair(@Nullable Object first, @Nullable Object second) {
        return new ArrayList<>(Arrays.asList(first, second));
    }

    /** The list itself, or else the items of whatever has a length and indexes. */
    @SuppressWarnings("unchecked") // A list of values holds any value.
    static List<@Nullable Object> listLike(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return (List<@Nullable Object>) list;
        }
        if (Coerce.isNil(value)) {
            throw Thrown.expected("a list", value);
        }
        List<@Nullable Object> items = new ArrayList<>();
        Properties.resize(items, Math.max(0, Coerce.toInteger(Properties.get(value, "length"))));
        for (int i = 0; i < items.size(); i++) {
            items.set(i, Properties.get(value, (double) i));
        }
        return items;
    }

    private static List<@Nullable Object> from(Arguments args) {
        Object source = args.get(0);
        List<@Nullable Object> items =
                source instanceof Iterable<?> || source instanceof String ? Coerce.toNewList(source) : listLike(source);
        if (args.has(1)) {
            Fn transform = args.function(1);
            for (int i = 0; i < items.size(); i++) {
                items.set(i, transform.call2(items.get(i), (double) i));
            }
        }
        return items;
    }

    private static void addReading(Table.Methods<List<@Nullable Object>> methods) {
        methods.add("at", 1, (self, args) -> {
            int index = position(self, args);
            return index < 0 ? Undefined.VALUE : self.get(index);
        });
        methods.add("slice", 2, (self, args) -> {
            int start = args.relative(0, self.size(), 0);
            return new ArrayList<>(self.subList(start, Math.max(start, args.relative(1, self.size(), self.size()))));
        });
        methods.add("concat", 1, (self, args) -> {
            List<@Nullable Object> all = new ArrayList<>(self);
            flatten(Arrays.asList(args.rest(0)), 1, all);
            return all;
        });
        methods.add("flat", 0, (self, args) -> flatten(self, args.integer(0, 1), new ArrayList<>()));
        methods.add("join", 1, (self, args) -> Coerce.join(self, args.text(0, ",")));
        methods.add("toLocaleString", 0, (self, args) -> {
            List<@Nullable Object> texts = new ArrayList<>(self);
            texts.replaceAll(item -> Coerce.isNil(item) ? item : Members.invoke(item, "toLocaleString", args.rest(0)));
            return Coerce.join(texts, ",");
        });
        methods.add("indexOf", 1, (self, args) -> (double) indexOf(self, args, false));
        methods.add("includes", 1, (self, args) -> indexOf(self, args, true) >= 0);
        methods.add("lastIndexOf", 1, (self, args) -> {
            int from = args.integer(1, -1);
            int index = from < 0 ? self.size() + from : Math.min(from, self.size() - 1);
            while (index >= 0 && !Operators.strictEquals(self.get(index), args.get(0))) {
                index--;
            }
            return Math.max(index, -1.0);
        });
        methods.add("keys", 0, (self, args) -> iterator(self, (index, item) -> index));
        methods.add("values", 0, (self, args) -> iterator(self, (index, item) -> item));
        methods.add("entries", 0, (self, args) -> iterator(self, ArrayType::pair));
        methods.add("toReversed", 0, (self, args) -> reverse(new ArrayList<>(self)));
        methods.add("toSpliced", 2, (self, args) -> {
            List<@Nullable Object> copy = new ArrayList<>(self);
            splice(copy, args);
            return copy;
        });
        methods.add("with", 2, (self, args) -> {
            int index = position(self, args);
            if (index < 0) {
                throw Thrown.rangeError("Invalid index: " + args.text(0));
            }
            List<@Nullable Object> copy = new ArrayList<>(self);
            copy.set(index, args.get(1));
            return copy;
        });
    }

    private static void addChanging(Table.Methods<List<@Nullable Object>> methods) {
        methods.add("push", 1, (self, args) -> {
            for (int i = 0; i < args.count(); i++) {
                self.add(args.get(i));
            }
            return (double) self.size();
        });
        methods.add("unshift", 1, (self, args) -> {
            self.addAll(0, Arrays.asList(args.rest(0)));
            return (double) self.size();
        });
        methods.add("pop", 0, (self, args) -> self.isEmpty() ? Undefined.VALUE : self.remove(self.size() - 1));
        methods.add("shift", 0, (self, args) -> self.isEmpty() ? Undefined.VALUE : self.remove(0));
        methods.add("splice", 2, ArrayType::splice);
        methods.add("reverse", 0, (self, args) -> reverse(self));
        methods.add("copyWithin", 2, (self, args) -> {
            int to = args.relative(0, self.size(), 0);
            int from = args.relative(1, self.size(), 0);
            int count = Math.max(0, Math.min(args.relative(2, self.size(), self.size()) - from, self.size() - to));
            Collections.copy(self.subList(to, to + count), new ArrayList<>(self.subList(from, from + count)));
            return self;
        });
        methods.add("fill", 1, (self, args) -> {
            int end = args.relative(2, self.size(), self.size());
            for (int i = args.relative(1, self.size(), 0); i < end; i++) {
                self.set(i, args.get(0));
            }
            return self;
        });
    }

    static List<@Nullable Object> flatten(List<?> items, int depth, List<@Nullable Object> into) {
        Stopped.check();
        for (Object item : items) {
            if (depth > 0 && item instanceof List<?> inner) {
                flatten(inner, depth - 1, into);
            } else {
                into.add(item);
            }
        }
        return into;
    }

    /** The item that the first argument names, counting from either end, or a negative number. */
    private static int position(List<?> list, Arguments args) {
        int index = args.integer(0, 0);
        return index < 0 ? list.size() + index : index < list.size() ? index : -1;
    }

    private static int indexOf(List<@Nullable Object> list, Arguments args, boolean findsNaN) {
        Object wanted = args.get(0);
        boolean wantsNaN = findsNaN && wanted instanceof Number number && Double.isNaN(number.doubleValue());
        for (int i = args.relative(1, list.size(), 0); i < list.size(); i++) {
            if (wantsNaN ? Operators.sameValue(wanted, list.get(i)) : Operators.strictEquals(wanted, list.get(i))) {
                return i;
            }
        }
        return -1;
    }

    private static List<@Nullable Object> reverse(List<@Nullable Object> list) {
        Collections.reverse(list);
        return list;
    }

    private static List<@Nullable Object> splice(List<@Nullable Object> list, Arguments args) {
        int start = args.relative(0, list.size(), 0);
        int count = args.count() == 1 ? list.size() - start : args.clamped(1, list.size() - start, 0);
        List<@Nullable Object> part = list.subList(start, start + count);
        List<@Nullable Object> removed = new ArrayList<>(part);
        part.clear();
        list.addAll(start, Arrays.asList(args.rest(2)));
        return removed;
    }

    private static JsIterator iterator(List<@Nullable Object> list, Fn.Body2 view) {
        return new JsIterator(new Iterator<@Nullable Object>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < list.size();
            }

            @Override
            public @Nullable Object next() {
                return view.call((double) next, list.get(next++));
            }
        });
    }
}
