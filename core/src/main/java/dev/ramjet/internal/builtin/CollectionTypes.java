package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsIterator;
import dev.ramjet.internal.value.JsMap;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsSet;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Set}, {@code Map} and iterators. */
final class CollectionTypes {
    static final Table SET_METHODS = new Table("Set.prototype");
    static final Table MAP_METHODS = new Table("Map.prototype");
    static final Table MAP_STATICS = new Table("Map");
    static final Table ITERATOR_METHODS = new Table("Iterator.prototype");

    static {
        addSet(SET_METHODS.methods(JsSet.class, "a Set"));
        addMap(MAP_METHODS.methods(JsMap.class, "a Map"));
        MAP_STATICS.function("groupBy", 2, args -> group(args.get(0), args.function(1)::call2));
        Table.Methods<JsIterator> methods = ITERATOR_METHODS.methods(JsIterator.class, "an iterator");
        methods.add("next", 0, (self, args) -> {
            boolean done = !self.iterator().hasNext();
            return new JsObject()
                    .with("value", done ? Undefined.VALUE : self.iterator().next())
                    .with("done", done);
        });
        methods.add("toArray", 0, (self, args) -> Coerce.toNewList(self));
    }

    private CollectionTypes() {}

    static JsSet newSet(@Nullable Object items) {
        JsSet set = new JsSet();
        if (!Coerce.isNil(items)) {
            Coerce.toIterable(items).forEach(set::add);
        }
        return set;
    }

    static JsMap newMap(@Nullable Object pairs) {
        JsMap map = new JsMap();
        if (!Coerce.isNil(pairs)) {
            ObjectType.forEachEntry(pairs, map::set);
        }
        return map;
    }

    /** Lists of the items, by the key that is made of each item and its index. */
    static JsMap group(@Nullable Object items, Fn.Body2 keyOf) {
        JsMap groups = new JsMap();
        double index = 0;
        for (Object item : Coerce.toIterable(items)) {
            Object key = keyOf.call(item, index++);
            if (!groups.has(key)) {
                groups.set(key, new ArrayList<@Nullable Object>());
            }
            ArrayType.listLike(groups.get(key)).add(item);
        }
        return groups;
    }

    private static void addSet(Table.Methods<JsSet> methods) {
        methods.add("has", 1, (self, args) -> self.has(args.get(0)));
        methods.add("delete", 1, (self, args) -> self.delete(args.get(0)));
        methods.add("add", 1, (self, args) -> {
            self.add(args.get(0));
            return self;
        });
        methods.add("clear", 0, (self, args) -> {
            self.clear();
            return Undefined.VALUE;
        });
        methods.add("forEach", 1, (self, args) -> {
            Fn action = args.function(0);
            self.forEach(item -> action.call3(item, item, self));
            return Undefined.VALUE;
        });
        methods.add("keys", 0, (self, args) -> new JsIterator(self.iterator()));
        methods.add("values", 0, (self, args) -> new JsIterator(self.iterator()));
        methods.add("entries", 0, (self, args) -> {
            List<@Nullable Object> items = Coerce.toNewList(self);
            items.replaceAll(item -> ArrayType.pair(item, item));
            return new JsIterator(items.iterator());
        });
    }

    private static void addMap(Table.Methods<JsMap> methods) {
        methods.add("has", 1, (self, args) -> self.has(args.get(0)));
        methods.add("get", 1, (self, args) -> self.get(args.get(0)));
        methods.add("delete", 1, (self, args) -> self.delete(args.get(0)));
        methods.add("set", 2, (self, args) -> {
            self.set(args.get(0), args.get(1));
            return self;
        });
        methods.add("clear", 0, (self, args) -> {
            self.clear();
            return Undefined.VALUE;
        });
        methods.add("forEach", 1, (self, args) -> {
            Fn action = args.function(0);
            ObjectType.forEachEntry(self, (key, value) -> action.call3(value, key, self));
            return Undefined.VALUE;
        });
        methods.add("keys", 0, (self, args) -> new JsIterator(self.walk((key, value) -> key)));
        methods.add("values", 0, (self, args) -> new JsIterator(self.walk((key, value) -> value)));
        methods.add("entries", 0, (self, args) -> new JsIterator(self.iterator()));
    }
}
