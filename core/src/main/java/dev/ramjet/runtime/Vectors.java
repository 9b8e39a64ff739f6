package dev.ramjet.runtime;

import dev.ramjet.internal.kernel.VectorSupport;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * The one decision of whether vector code runs.
 *
 * <p>It does when the JVM has {@code --add-modules jdk.incubator.vector}, compiles with C2, and has wide enough vectors
 * (AVX2 on x86), unless {@code -Dramjet.vectors=false} is set. Results are the same either way.
 */
public final class Vectors {
    private Vectors() {}

    /** Tells whether vector code runs in this JVM. */
    public static boolean enabled() {
        return VectorSupport.enabled();
    }

    /**
     * Tells whether the caller's vector code can run, and if so lets the caller's module read the vector module.
     *
     * @param caller the result of {@link MethodHandles#lookup()}
     */
    public static boolean enabledFor(MethodHandles.Lookup caller) {
        if (!enabled()) {
            return false;
        }
        Module vectors = VectorSupport.module().orElseThrow();
        Module module = caller.lookupClass().getModule();
        if (module.canRead(vectors)) {
            return true;
        }
        try {
            // A module may only add reads to itself, and a handle from its own lookup acts in its name.
            caller.findVirtual(Module.class, "addReads", MethodType.methodType(Module.class, Module.class))
                    .invoke(module, vectors);
            return true;
        } catch (Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalArgumentException("Not a caller's own lookup: " + caller, e);
        }
    }
}
