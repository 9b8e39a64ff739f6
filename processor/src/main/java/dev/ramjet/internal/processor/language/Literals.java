package dev.ramjet.internal.processor.language;

import dev.ramjet.internal.processor.stream.Shared;
import dev.ramjet.internal.processor.stream.Site;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Array and object literals. They stay compile-time values, unless something of run-time size is spread in them. */
record Literals(Staging s, Interpreter interpreter) {
    Value array(Expr.ArrayOf array, Scope scope) {
        List<Value> parts = new ArrayList<>();
        for (Expr item : array.items()) {
            parts.add(
                    item instanceof Expr.Spread spread
                            ? interpreter.evaluate(spread.value(), scope)
                            : Value.Tuple.of(interpreter.evaluate(item, scope)));
        }
        return Shared.wrap(s, new Site(s.span(), array.span(), "array"), new Joining(s).lists(parts));
    }

    Value object(Expr.ObjectOf object, Scope scope) {
        Joining joining = new Joining(s);
        Value result = new Value.Struct(Map.of());
        for (Expr.Entry entry : object.entries()) {
            Expr key = entry.key();
            Value part = key == null
                    ? interpreter.evaluate(((Expr.Spread) entry.value()).value(), scope)
                    : joining.object(interpreter.evaluate(key, scope), interpreter.evaluate(entry.value(), scope));
            result = joining.objects(result, part);
        }
        return Shared.wrap(s, new Site(s.span(), object.span(), "object"), result);
    }
}
