package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Properties;

/** The methods that a value has unless its type has its own by that name. */
final class CommonMethods {
    static final Table TABLE = new Table("Object.prototype");

    static {
        Table.Methods<Object> methods = TABLE.methods(Object.class, "an object");
        methods.add("hasOwnProperty", 1, (self, args) -> Properties.hasOwn(self, args.get(0)));
        methods.add(
                "propertyIsEnumerable", 1, (self, args) -> Properties.keys(self).contains(args.text(0)));
        methods.add("toString", 0, (self, args) -> Coerce.toText(self));
        methods.add("toLocaleString", 0, (self, args) -> Coerce.toText(self));
        methods.add("valueOf", 0, (self, args) -> self);
    }

    private CommonMethods() {}
}
