/** Ramda for the JVM, compiled. */
@SuppressWarnings("module") // The targets of the qualified exports are built after this module.
module dev.ramjet {
    requires static org.jspecify;
    requires tools.jackson.core;

    exports dev.ramjet;
    exports dev.ramjet.geometry;
    exports dev.ramjet.runtime;
    exports dev.ramjet.internal.value to
            dev.ramjet.processor,
            dev.ramjet.cli,
            dev.ramjet.spark;
    exports dev.ramjet.internal.builtin to
            dev.ramjet.processor,
            dev.ramjet.cli,
            dev.ramjet.spark;
    exports dev.ramjet.internal.eval to
            dev.ramjet.processor,
            dev.ramjet.cli,
            dev.ramjet.spark;
    exports dev.ramjet.internal.library to
            dev.ramjet.processor,
            dev.ramjet.cli,
            dev.ramjet.spark;
    exports dev.ramjet.internal.input to
            dev.ramjet.cli,
            dev.ramjet.spark;
    exports dev.ramjet.internal.json to
            dev.ramjet.cli,
            dev.ramjet.spark;
    exports dev.ramjet.internal.plan to
            dev.ramjet.cli,
            dev.ramjet.spark;
    exports dev.ramjet.internal.stream to
            dev.ramjet.cli,
            dev.ramjet.spark;
    exports dev.ramjet.internal.syntax to
            dev.ramjet.processor,
            dev.ramjet.cli,
            dev.ramjet.spark;
}
