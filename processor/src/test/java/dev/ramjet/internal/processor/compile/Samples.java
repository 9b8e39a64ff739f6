package dev.ramjet.internal.processor.compile;

import dev.ramjet.internal.processor.Compiled;
import dev.ramjet.internal.processor.Javac;

/** One pipeline interface, compiled with vector code. */
record Samples(Compiled compiled) {
    static Samples of(String members) {
        return new Samples(
                Javac.withPipelines().vectors().compile("""
                        import dev.ramjet.*;
                        import dev.ramjet.geometry.*;
                        import java.util.*;
                        import java.util.function.*;
                        import java.util.stream.*;
                        @Pipeline public interface Sample {
                        """ + members + "}").assertClean());
    }

    Object call(String method, Object... arguments) {
        return compiled.call("SampleImpl", method, arguments);
    }

    String source() {
        return compiled.generated().get("SampleImpl");
    }
}
