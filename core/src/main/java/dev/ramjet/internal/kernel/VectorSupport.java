package dev.ramjet.internal.kernel;

import java.util.Optional;
import jdk.incubator.vector.VectorShape;

/** Decides, once, whether vector code runs. This class loads without the vector module. */
public final class VectorSupport {
    private static final boolean ENABLED = decide();

    private VectorSupport() {}

    /** Tells whether vector code is both possible and fast here. */
    public static boolean enabled() {
        return ENABLED;
    }

    /** Returns the vector module, if the JVM was started with it. */
    public static Optional<Module> module() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector");
    }

    private static boolean decide() {
        Optional<Module> module = module();
        if (module.isEmpty() || "false".equalsIgnoreCase(System.getProperty("ramjet.vectors")) || !compilesWithC2()) {
            return false;
        }
        // module-info.java cannot require the module: every modular user would get the warning about incubation.
        VectorSupport.class.getModule().addReads(module.get());
        // The preferred shape suits every lane type, so on x86 it reaches 256 bits only with AVX2.
        int narrowest = "aarch64".equals(System.getProperty("os.arch")) ? 128 : 256;
        return VectorShape.preferredShape().vectorBitSize() >= narrowest;
    }

    /**
     * Any other compiler runs vector operations as loops over heap arrays. System properties tell this at no cost,
     * where the diagnostic MXBean would need another module and slow the start.
     */
    private static boolean compilesWithC2() {
        String mode = System.getProperty("java.vm.info", "");
        return System.getProperty("java.vm.name", "").contains("Server VM")
                && !System.getProperty("java.vm.version", "").contains("jvmci")
                && !mode.contains("interpreted")
                && !mode.contains("emulated-client");
    }
}
