package dev.ramjet.internal.processor.json;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/** A member's place in a slot. Only the accessors that were asked for are written. */
final class RowField implements JsonView.Field {
    private enum Accessor {
        DECLARED(""),
        CONTENT("OrNull"),
        PRESENT("IsPresent"),
        REQUIRED("OrFail"),
        WHOLE("Whole");

        private final String suffix;

        Accessor(String suffix) {
            this.suffix = suffix;
        }
    }

    private final Slots slots;
    private final Names names;
    private final String owner;
    private final Member member;

    /** An optional is stored as its content. */
    private final Optional<TypeMirror> content;

    private final Cell cell;
    private final Map<Accessor, String> accessors = new EnumMap<>(Accessor.class);

    RowField(Slots slots, Names names, String owner, Member member) {
        this.slots = slots;
        this.names = names;
        this.owner = owner;
        this.member = member;
        this.content = slots.values().content(member.type());
        this.cell = new Cell(slots, content.orElse(member.type()), member.name());
    }

    Member member() {
        return member;
    }

    Cell cell() {
        return cell;
    }

    boolean isNeeded() {
        return !accessors.isEmpty();
    }

    @Override
    public JsonView view() {
        return slots.view(member.type());
    }

    @Override
    public String access() {
        return call(Accessor.DECLARED);
    }

    @Override
    public String present() {
        return call(Accessor.PRESENT);
    }

    @Override
    public String required() {
        return content.isPresent() || member.type().getKind().isPrimitive() ? access() : call(Accessor.REQUIRED);
    }

    @Override
    public Optional<JsonView.Field> content() {
        return content.map(unused -> new Content());
    }

    /** The call that gives the value as its declared type. */
    String whole() {
        return view() instanceof JsonView.Slot ? call(Accessor.WHOLE) : access();
    }

    private String call(Accessor accessor) {
        if (!accessors.containsKey(accessor)) {
            try {
                slots.checkReadable(member.type());
            } catch (UnreadableType e) {
                throw new UnreadableType(
                        "the field " + owner + "." + member.name() + " is needed, but " + e.getMessage());
            }
            accessors.put(accessor, names.take(member.name() + accessor.suffix));
            slots.marked();
        }
        return accessors.get(accessor) + "()";
    }

    /** The statements that read the current value. */
    CodeBlock read() {
        CodeBlock.Builder code = CodeBlock.builder().addStatement("$N = isPresent(in, $S)", cell.present(), key());
        if (slots.view(cell.type()) instanceof JsonView.Slot slot) {
            // A recursive type has no end of slots, so each is made when the JSON first goes that deep.
            code.addStatement("if ($1N == null) $1N = adopt(new $2T(), $3S)", cell.value(), slot.slot(), key());
        }
        return code.addStatement("if ($N) $L", cell.present(), cell.read()).build();
    }

    List<MethodSpec> accessors() {
        List<MethodSpec> methods = new ArrayList<>();
        accessors.forEach((accessor, name) -> methods.add(
                switch (accessor) {
                    case DECLARED -> declared(name);
                    case CONTENT -> cell.nullable(name);
                    case PRESENT -> cell.isPresent(name);
                    case REQUIRED -> cell.required(name, error());
                    case WHOLE -> orElse(name, built(), CodeBlock.of("null"));
                }));
        return methods;
    }

    private MethodSpec declared(String name) {
        TypeMirror type = member.type();
        if (content.isPresent()) {
            return orElse(
                    name, slots.values().wrap(type, built()), slots.values().absent(type));
        }
        if (!type.getKind().isPrimitive()) return cell.nullable(name);
        if (!member.zeroWhenAbsent()) return cell.required(name, error());
        return orElse(name, built(), CodeBlock.of(slots.heldAs(type).equals(TypeName.BOOLEAN) ? "false" : "0"));
    }

    private MethodSpec orElse(String name, CodeBlock value, CodeBlock absent) {
        return MethodSpec.methodBuilder(name)
                .returns(slots.types().name(member.type()))
                .addStatement("return $N ? $L : $L", cell.present(), value, absent)
                .build();
    }

    private CodeBlock built() {
        return slots.view(cell.type()) instanceof JsonView.Slot slot
                ? CodeBlock.of("$N.$L", cell.value(), slot.whole())
                : CodeBlock.of("$N", cell.value());
    }

    private CodeBlock error() {
        return CodeBlock.of("absent($S)", key());
    }

    private String key() {
        return member.keys().isEmpty() ? member.name() : member.keys().get(0);
    }

    private final class Content implements JsonView.Field {
        @Override
        public JsonView view() {
            return slots.view(cell.type());
        }

        @Override
        public String access() {
            return call(Accessor.CONTENT);
        }

        @Override
        public String present() {
            return call(Accessor.PRESENT);
        }

        @Override
        public String required() {
            return call(Accessor.REQUIRED);
        }

        @Override
        public Optional<JsonView.Field> content() {
            return Optional.empty();
        }
    }
}
