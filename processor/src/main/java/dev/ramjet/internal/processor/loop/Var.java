package dev.ramjet.internal.processor.loop;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.syntax.Span;
import org.jspecify.annotations.Nullable;

/** A local variable. Two are the same only if they are one object; names are given when the code is written. */
public final class Var implements Code {
    private final TypeName type;
    private final Span origin;
    private final boolean mutable;
    private @Nullable String name;
    private boolean wanted;
    private @Nullable Code definition;

    /** A variable that a writer names after the hint, if there is one. */
    public Var(TypeName type, @Nullable String hint, Span origin, boolean mutable) {
        this.type = type;
        this.name = hint;
        this.origin = origin;
        this.mutable = mutable;
    }

    @Override
    public TypeName type() {
        return type;
    }

    /** The part of the pipeline that made this variable. */
    public Span origin() {
        return origin;
    }

    public @Nullable String hint() {
        return name;
    }

    /** Whether the user named it, so that it is worth a line of its own. */
    public boolean wanted() {
        return wanted;
    }

    /** Gives it a name of the user's, unless it has one or is a loop's state. */
    public void want(String userName) {
        if (!wanted && !mutable) {
            name = userName;
            wanted = true;
        }
    }

    /** Gives it a name, unless it has one. */
    public void suggest(String hint) {
        if (name == null) name = hint;
    }

    /** Another variable of the same type and name. */
    public Var twin() {
        Var twin = new Var(type, name, origin, mutable);
        twin.wanted = wanted;
        return twin;
    }

    boolean mutable() {
        return mutable;
    }

    @Nullable
    Code definition() {
        return definition;
    }

    void define(Code code) {
        definition = code;
    }
}
