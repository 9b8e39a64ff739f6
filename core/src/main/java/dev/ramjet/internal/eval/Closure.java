package dev.ramjet.internal.eval;

import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsPromise;
import dev.ramjet.internal.value.Origin;
import dev.ramjet.internal.value.Prototype;
import dev.ramjet.internal.value.Stopped;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A function written in a pipeline, with the frame that it was made in. */
final class Closure extends Fn implements Origin.Known {
    private final FunctionCode code;
    private final @Nullable Object[] captured;

    /** The library function that this is the definition of, if any. Its faults are told without its source. */
    private final @Nullable String defines;

    /** The number of parameters where a call can do without an array of arguments, else more than any call has. */
    private final int direct;

    private @Nullable Prototype prototype;

    Closure(FunctionCode code, @Nullable Object[] captured, @Nullable String defines) {
        this.code = code;
        this.captured = captured;
        this.defines = defines;
        this.direct = code.isSimple() ? code.length : Integer.MAX_VALUE;
    }

    Closure standingFor(String function) {
        return new Closure(code, captured, function);
    }

    @Override
    public @Nullable Object call1(@Nullable Object a) {
        return call3(a, Undefined.VALUE, Undefined.VALUE, 1);
    }

    @Override
    public @Nullable Object call2(@Nullable Object a, @Nullable Object b) {
        return call3(a, b, Undefined.VALUE, 2);
    }

    @Override
    public @Nullable Object call3(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
        return call3(a, b, c, 3);
    }

    private @Nullable Object call3(@Nullable Object a, @Nullable Object b, @Nullable Object c, int count) {
        if (direct > 3) {
            return apply(Undefined.VALUE, Arrays.copyOf(new @Nullable Object[] {a, b, c}, count));
        }
        @Nullable Object[] frame = newFrame();
        if (direct > 0) frame[1] = a;
        if (direct > 1) frame[2] = b;
        if (direct > 2) frame[3] = c;
        return enter(frame);
    }

    @Override
    public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
        return code.lambda.async()
                ? JsPromise.attempt(() -> enter(bind(self, arguments)))
                : enter(bind(self, arguments));
    }

    private @Nullable Object[] newFrame() {
        Stopped.check();
        @Nullable Object[] frame = new Object[code.frameSize];
        frame[0] = captured;
        return frame;
    }

    private @Nullable Object[] bind(@Nullable Object self, @Nullable Object[] arguments) {
        @Nullable Object[] frame = newFrame();
        Target parameters = code.parameters;
        if (parameters != null) {
            Arrays.fill(frame, 1, frame.length, Undefined.VALUE);
        }
        if (code.thisSlot > 0) frame[code.thisSlot] = self;
        if (code.selfSlot > 0) frame[code.selfSlot] = this;
        if (code.argumentsSlot > 0) {
            frame[code.argumentsSlot] = new ArrayList<@Nullable Object>(Arrays.asList(arguments));
        }
        if (parameters != null) {
            parameters.put(frame, Arrays.asList(arguments));
        } else {
            for (int i = 0; i < code.length; i++) {
                frame[i + 1] = argument(arguments, i);
            }
        }
        return frame;
    }

    private @Nullable Object enter(@Nullable Object[] frame) {
        try {
            Object result = code.body.run(frame);
            return result == Signal.NEXT ? Undefined.VALUE : result;
        } catch (Thrown thrown) {
            Span span = thrown.span();
            if (defines != null
                    && span != null
                    && span.source().equals(code.lambda.span().source())) {
                throw thrown.blame(defines);
            }
            throw thrown;
        }
    }

    @Override
    public @Nullable Object construct(@Nullable Object[] arguments) {
        if (code.lambda.arrow() || code.lambda.async()) {
            return super.construct(arguments);
        }
        JsObject instance = new JsObject();
        instance.setPrototype(property("prototype") instanceof JsObject shared ? shared : null);
        Object result = apply(instance, arguments);
        return Coerce.isPrimitive(result) ? instance : result;
    }

    @Override
    public @Nullable Object property(String key) {
        Object value = super.property(key);
        return value == Undefined.VALUE && key.equals("prototype") && !code.lambda.arrow() ? ownPrototype() : value;
    }

    private synchronized Prototype ownPrototype() {
        if (prototype == null) {
            prototype = new Prototype(this);
        }
        return prototype;
    }

    @Override
    public Origin origin() {
        return new Origin.Written(code.lambda, name -> {
            Object value = code.selfSlot > 0 && name.equals(code.name)
                    ? this
                    : Variables.current(name, code.outer, captured, Signal.UNSET);
            if (value == Signal.UNSET) {
                throw Variables.unset(code.lambda.span(), name, Block.Role.IMPLICIT);
            }
            return value;
        });
    }

    @Override
    public int length() {
        return code.length;
    }

    @Override
    public String name() {
        return code.name;
    }

    @Override
    public boolean usesThis() {
        return code.thisSlot > 0;
    }

    @Override
    public String toString() {
        return code.lambda.span().text();
    }
}
