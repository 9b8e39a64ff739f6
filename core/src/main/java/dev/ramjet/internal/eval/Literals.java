package dev.ramjet.internal.eval;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsRegex;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Shape;
import dev.ramjet.internal.value.Thrown;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles lists, objects, templates and regexes. */
final class Literals {
    private Literals() {}

    static Code array(Expr.ArrayOf array, Block block) {
        return Code.of(new Items(array.items(), block)::toList);
    }

    static Code object(Expr.ObjectOf object, Block block) {
        int count = object.entries().size();
        @Nullable Code[] keys = new Code[count];
        Code[] values = new Code[count];
        List<String> names = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Expr key = object.entries().get(i).key();
            Expr value = object.entries().get(i).value();
            String name = "";
            if (key instanceof Expr.Literal literal) {
                name = Coerce.toText(literal.value());
                names.add(name);
            }
            keys[i] = key == null ? null : Expressions.compile(key, block);
            values[i] = Expressions.named(value instanceof Expr.Spread spread ? spread.value() : value, name, block);
        }
        if (names.size() == count && count <= Shape.MAX_KEYS) {
            return new Shaped(names, values);
        }
        return Code.of(frame -> {
            JsObject result = new JsObject();
            for (int i = 0; i < count; i++) {
                Code key = keys[i];
                Object first = key == null ? values[i].run(frame) : key.run(frame);
                if (key != null) {
                    result.put(Coerce.toText(first), values[i].run(frame));
                } else if (i == 0 && first instanceof JsObject source) {
                    result = JsObject.copyOf(source);
                } else {
                    Properties.copy(first, result);
                }
            }
            return result;
        });
    }

    static Code template(Expr.Template template, Block block) {
        Code[] values = Expressions.all(template.values(), block);
        List<String> texts = template.texts();
        return Code.of(frame -> {
            StringBuilder text = new StringBuilder(texts.get(0));
            for (int i = 0; i < values.length; i++) {
                text.append(Coerce.toText(values[i].run(frame))).append(texts.get(i + 1));
            }
            return text.toString();
        });
    }

    static Code regex(Expr.Regex literal) {
        JsRegex regex;
        try {
            regex = new JsRegex(literal.pattern(), literal.flags());
        } catch (Thrown invalid) {
            throw new SourceException(literal.span(), Coerce.toText(Properties.get(invalid.value(), "message")));
        }
        // Each evaluation has a lastIndex of its own.
        return Code.of(frame -> new JsRegex(regex));
    }

    /** An object whose keys are known, so that its shape is too. */
    private static final class Shaped extends Code {
        private final Shape shape;
        private final int[] slots;
        private final Code[] values;

        Shaped(List<String> names, Code[] values) {
            Shape all = Shape.EMPTY;
            for (String name : names) {
                all = all.slotOf(name) < 0 ? all.with(name) : all;
            }
            this.shape = all;
            this.values = values;
            this.slots = new int[values.length];
            for (int i = 0; i < slots.length; i++) {
                slots[i] = all.slotOf(names.get(i));
            }
        }

        @Override
        Object run(@Nullable Object[] frame) {
            @Nullable Object[] contents = new Object[shape.size()];
            for (int i = 0; i < slots.length; i++) {
                contents[slots[i]] = values[i].run(frame);
            }
            return new JsObject(shape, contents);
        }
    }
}
