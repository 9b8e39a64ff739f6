package dev.ramjet.internal.input;

import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;

/** The one configuration of Jackson, and the limits on JSON input. */
public final class Jackson {
    /** The deepest nesting of arrays and objects. Values are walked recursively, and this fits a default stack. */
    public static final int MAX_DEPTH = 2_000;

    /** The longest string, in characters. */
    public static final int MAX_STRING_LENGTH = 200_000_000;

    /** The longest key, in bytes. */
    public static final int MAX_KEY_LENGTH = 1_000_000;

    /** The longest number, in digits. */
    public static final int MAX_NUMBER_LENGTH = 10_000;

    /** Makes parsers of strict JSON in UTF-8. */
    public static final JsonFactory FACTORY = JsonFactory.builder()
            // Input has settled the encoding, and Jackson's own detection would wait for four bytes.
            .disable(TokenStreamFactory.Feature.CHARSET_DETECTION)
            .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(MAX_STRING_LENGTH)
                    .maxNameLength(MAX_KEY_LENGTH)
                    .maxNumberLength(MAX_NUMBER_LENGTH)
                    .build())
            .build();

    private Jackson() {}
}
