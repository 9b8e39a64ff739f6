package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of lists that call a function. Each allows for the function changing the list meanwhile. */
final class ArrayCallbacks {
    private ArrayCallbacks() {}

    static void addTo(Table.Methods<List<@Nullable Object>> methods) {
        methods.add("map", 1, ArrayCallbacks::map);
        methods.add("flatMap", 1, (self, args) -> ArrayType.flatten(map(self, args), 1, new ArrayList<>()));
        methods.add("forEach", 1, (self, args) -> {
            Fn action = callback(args);
            for (int i = 0, size = self.size(); i < size && i < self.size(); i++) {
                action.call3(self.get(i), (double) i, self);
            }
            return Undefined.VALUE;
        });
        methods.add("filter", 1, (self, args) -> {
            Fn test = callback(args);
            List<@Nullable Object> kept = new ArrayList<>();
            for (int i = 0, size = self.size(); i < size && i < self.size(); i++) {
                Object item = self.get(i);
                if (Coerce.truthy(test.call3(item, (double) i, self))) {
                    kept.add(item);
                }
            }
            return kept;
        });
        methods.add("some", 1, (self, args) -> search(self, args, 1, true) >= 0);
        methods.add("every", 1, (self, args) -> search(self, args, 1, false) < 0);
        methods.add("find", 1, (self, args) -> Properties.get(self, search(self, args, 1, true)));
        methods.add("findLast", 1, (self, args) -> Properties.get(self, search(self, args, -1, true)));
        methods.add("findIndex", 1, (self, args) -> search(self, args, 1, true));
        methods.add("findLastIndex", 1, (self, args) -> search(self, args, -1, true));
        methods.add("reduce", 1, (self, args) -> reduce(self, args, 1));
        methods.add("reduceRight", 1, (self, args) -> reduce(self, args, -1));
        methods.add("sort", 1, ArrayCallbacks::sort);
        methods.add("toSorted", 1, (self, args) -> sort(new ArrayList<>(self), args));
    }

    /** The first argument, with the second as its {@code this} if there is one. */
    private static Fn callback(Arguments args) {
        Fn function = args.function(0);
        return args.has(1) ? Fn.variadic("", 3, arguments -> function.apply(args.get(1), arguments)) : function;
    }

    private static List<@Nullable Object> map(List<@Nullable Object> list, Arguments args) {
        Fn transform = callback(args);
        List<@Nullable Object> results = new ArrayList<>(list.size());
        for (int i = 0, size = list.size(); i < size && i < list.size(); i++) {
            results.add(transform.call3(list.get(i), (double) i, list));
        }
        return results;
    }

    private static double search(List<@Nullable Object> list, Arguments args, int step, boolean wanted) {
        Fn test = callback(args);
        int size = list.size();
        for (int i = step > 0 ? 0 : size - 1; i >= 0 && i < size; i += step) {
            if (i < list.size() && Coerce.truthy(test.call3(list.get(i), (double) i, list)) == wanted) {
                return i;
            }
        }
        return -1;
    }

    private static @Nullable Object reduce(List<@Nullable Object> list, Arguments args, int step) {
        Fn combine = args.function(0);
        int size = list.size();
        int start = step > 0 ? 0 : size - 1;
        Object result = args.get(1);
        if (args.count() < 2) {
            if (size == 0) {
                throw Thrown.typeError("Reduce of empty array with no initial value");
            }
            result = list.get(start);
            start += step;
        }
        for (int i = start; i >= 0 && i < size; i += step) {
            if (i < list.size()) {
                result = combine.call(result, list.get(i), (double) i, list);
            }
        }
        return result;
    }

    private static List<@Nullable Object> sort(List<@Nullable Object> list, Arguments args) {
        Sorting.sort(
                list,
                args.has(0)
                        ? args.function(0)
                        : Fn.of2("", (a, b) -> (double) Coerce.toText(a).compareTo(Coerce.toText(b))));
        return list;
    }
}
