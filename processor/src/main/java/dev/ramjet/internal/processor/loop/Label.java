package dev.ramjet.internal.processor.loop;

/** The identity of a loop or scope that a {@link Step.Break} leaves. */
public final class Label {}
