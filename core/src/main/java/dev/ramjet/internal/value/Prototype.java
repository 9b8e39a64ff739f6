package dev.ramjet.internal.value;

/** The object that a function's instances inherit from. Its {@code constructor} is not among its keys. */
public final class Prototype extends JsObject {
    private final Fn constructor;

    public Prototype(Fn constructor) {
        this.constructor = constructor;
    }

    public Fn constructor() {
        return constructor;
    }
}
