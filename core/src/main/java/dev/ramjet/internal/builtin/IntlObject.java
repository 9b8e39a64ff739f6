package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Undefined;
import org.jspecify.annotations.Nullable;

/** {@code Intl}: the locale-aware methods again, with their options given once. */
final class IntlObject {
    static final Table TABLE = new Table("Intl");

    static {
        service("Collator", "compare", args -> {
            Collation order = Collation.of(args.get(0), args.get(1));
            return Fn.of2(
                    "compare", (a, b) -> (double) Integer.signum(order.compare(Coerce.toText(a), Coerce.toText(b))));
        });
        service("NumberFormat", "format", args -> {
            LocaleNumbers numbers = new LocaleNumbers(args.get(0), args.get(1));
            return Fn.of1(
                    "format",
                    value -> numbers.format(value instanceof Number number ? number : (Number) Coerce.toNumber(value)));
        });
        service("DateTimeFormat", "format", args -> {
            boolean timed = Properties.hasOwn(args.get(1), "hour") || Properties.hasOwn(args.get(1), "minute");
            LocaleDates dates = new LocaleDates(args, true, timed);
            return Fn.of1(
                    "format",
                    value -> dates.format(new JsDate(
                            value == Undefined.VALUE ? (double) System.currentTimeMillis() : Coerce.toNumber(value))));
        });
    }

    private IntlObject() {}

    private static void service(String name, String method, Table.StaticBody implementation) {
        TABLE.constant(name, new Fn() {
            @Override
            public Object apply(@Nullable Object self, @Nullable Object[] arguments) {
                return construct(arguments);
            }

            @Override
            public Object construct(@Nullable Object[] arguments) {
                return new JsObject().with(method, implementation.call(new Arguments(arguments)));
            }

            @Override
            public int length() {
                return 0;
            }

            @Override
            public String name() {
                return name;
            }
        });
    }
}
