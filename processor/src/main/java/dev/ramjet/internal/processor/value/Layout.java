package dev.ramjet.internal.processor.value;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.runtime.Buffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes values of one shape apart into Java values, its leaves, and puts them together again.
 *
 * <p>A union has a flag for each alternative but the last, and then the leaves of them all.
 */
public record Layout(Staging s, Shape shape) {
    public static final ClassName BUFFER = ClassName.get(Buffer.class);

    /** A leaf's type, and a name for a variable that holds it. */
    public record Slot(TypeName type, String hint) {}

    public List<Slot> slots(String hint) {
        List<Slot> slots = new ArrayList<>();
        if (shape instanceof Shape.Leaf leaf) slots.add(new Slot(leaf.type(), hint));
        if (shape instanceof Shape.Reference reference) {
            slots.add(new Slot(reference.type().name(), hint));
        }
        if (shape instanceof Shape.Many) slots.add(new Slot(BUFFER, hint));
        if (shape instanceof Shape.Compound compound) {
            for (int i = 0; i < compound.parts().size(); i++) {
                slots.addAll(of(compound.parts().get(i))
                        .slots(
                                compound.keys().isEmpty()
                                        ? hint
                                        : compound.keys().get(i)));
            }
        }
        if (shape instanceof Shape.Union union) {
            for (int i = 0; i < union.alternatives().size() - 1; i++) {
                slots.add(
                        new Slot(Code.BOOLEAN, union.alternatives().get(i) instanceof Shape.Fixed ? "absent" : "flag"));
            }
            union.alternatives().forEach(each -> slots.addAll(of(each).slots(hint)));
        }
        return slots;
    }

    public List<TypeName> types() {
        return slots("").stream().map(Slot::type).toList();
    }

    /**
     * The leaves of a value: null for those that it does not use.
     *
     * @param lasting whether they must stay good after a JSON reader has moved on
     */
    public List<@Nullable Code> flatten(Value value, boolean lasting) {
        if (value instanceof Value.Choice choice) return flatten(s.possible(choice), lasting);
        List<@Nullable Code> leaves = new ArrayList<>();
        if (shape instanceof Shape.Leaf leaf) leaves.add(s.cast(leaf.type(), ((Value.Scalar) value).code()));
        if (shape instanceof Shape.Reference reference) {
            Code code = ((Value.Ref) value).code();
            boolean reused = lasting && reference.type().slot() != null;
            leaves.add(reused ? s.java(code.type(), Code.Effect.READS, "$L.keep()", code) : code);
        }
        if (shape instanceof Shape.Many many) {
            leaves.add(Rows.holding(s, elements(value), many.element()).buffer());
        }
        if (shape instanceof Shape.Compound compound) {
            List<Value> parts = Shapes.parts(value);
            for (int i = 0; i < parts.size(); i++) {
                leaves.addAll(of(compound.parts().get(i)).flatten(parts.get(i), lasting));
            }
        }
        if (shape instanceof Shape.Union union) {
            Shape own = Shapes.of(s, value);
            List<Shape> all = union.alternatives();
            Shape fitting = all.stream()
                    .filter(each -> Shapes.holds(each, own))
                    .findFirst()
                    .orElseThrow();
            for (Shape each : all.subList(0, all.size() - 1)) leaves.add(Code.of(each.equals(fitting)));
            for (Shape each : all) {
                if (each.equals(fitting)) leaves.addAll(of(each).flatten(value, lasting));
                else of(each).types().forEach(unused -> leaves.add(null));
            }
        }
        return leaves;
    }

    private List<@Nullable Code> flatten(List<Value.Case> cases, boolean lasting) {
        if (cases.size() == 1) return flatten(cases.get(0).value(), lasting);
        Choosing choosing = new Choosing(s);
        return choosing.merge(
                cases.get(0).test(),
                choosing.side(List.of(), () -> flatten(cases.get(0).value(), lasting)),
                choosing.side(List.of(), () -> flatten(cases.subList(1, cases.size()), lasting)));
    }

    private Seq elements(Value value) {
        if (value instanceof Seq list) return list;
        if (value instanceof Table table) return table.entries();
        List<Value> items = value instanceof Value.Struct struct
                ? struct.fields().entrySet().stream()
                        .<Value>map(field -> Value.Tuple.of(Value.of(field.getKey()), field.getValue()))
                        .toList()
                : Shapes.parts(value);
        return items::forEach;
    }

    /** The leaves, with zeros for the unused. */
    public List<Code> filled(List<@Nullable Code> leaves) {
        List<TypeName> types = types();
        List<Code> filled = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            Code leaf = i < leaves.size() ? leaves.get(i) : null;
            filled.add(leaf == null ? Code.zero(types.get(i)) : leaf);
        }
        return filled;
    }

    public Value rebuild(List<? extends Code> leaves) {
        return rebuild(leaves.iterator());
    }

    private Value rebuild(Iterator<? extends Code> leaves) {
        if (shape instanceof Shape.Fixed fixed) return fixed.value();
        if (shape instanceof Shape.Leaf) return new Value.Scalar(s.let(leaves.next()));
        if (shape instanceof Shape.Reference reference) return new Value.Ref(s.let(leaves.next()), reference.type());
        if (shape instanceof Shape.Many many) {
            Rows rows = new Rows(of(many.element()), s.let(leaves.next()));
            return many.table() ? (Table) () -> rows : rows;
        }
        if (shape instanceof Shape.Compound compound) {
            List<Value> parts = compound.parts().stream()
                    .map(part -> of(part).rebuild(leaves))
                    .toList();
            if (compound.kind() == Value.Tuple.class) return new Value.Tuple(parts);
            if (compound.kind() == Value.Reduced.class) return new Value.Reduced(parts.get(0));
            Map<String, Value> fields = new LinkedHashMap<>();
            for (int i = 0; i < parts.size(); i++) fields.put(compound.keys().get(i), parts.get(i));
            return new Value.Struct(fields);
        }
        List<Shape> all = shape.alternatives();
        if (all.isEmpty()) throw s.unreachable();
        List<Code> tests = new ArrayList<>();
        for (int i = 0; i < all.size() - 1; i++) tests.add(s.let(leaves.next()));
        tests.add(s.not(tests.stream().reduce(Code.FALSE, (a, b) -> s.op(Op.OR, a, b))));
        List<Value.Case> cases = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Value value = of(all.get(i)).rebuild(leaves);
            if (!tests.get(i).equals(Code.FALSE)) cases.add(new Value.Case(tests.get(i), value));
        }
        return cases.size() == 1 ? cases.get(0).value() : new Value.Choice(cases);
    }

    private Layout of(Shape part) {
        return new Layout(s, part);
    }
}
