package dev.ramjet.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.InputException;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonToken;

/** Jackson is the oracle: input that comes a byte at a time is never whole in the buffer, so Jackson reads all of it. */
class BufferTokensTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 2_000);
    private static final Keys[] KEYS = {
        new Keys(List.of("a", "é", "eight678", "a rather long key, of over 24 bytes")),
        new Keys(List.of("b", "eight678 and more", "a", "")),
        new Keys(List.of())
    };
    private static final String[] NAMES =
            "a|b|c|é||eight678|eight67|eight678 and more|eight678 and less|a rather long key, of over 24 bytes|\\u0061"
                    .split("\\|");
    private static final String[] SCALARS =
            ("null true false 0 -0 -0.0 7 -12 3.0 1.5 1e3 1E-2 2e+2 0.000 12345678 123456789"
                            + " 9007199254740993 9223372036854775807 -9223372036854775808 9223372036854775808 1e400 1e-400 1e39"
                            + " 0.1234567890123456789 16777217 \"\" \"text\" \"sixteen_bytes_16\" \"seventeen_bytes_17\" \"é😀\" \"é€\" \"fifteen_bytes__€\""
                            + " \"\\\"\\\\\\/\\b\\f\\n\\r\\t\" \"\\u00e9\\uD83D\\ude00é\" \"\\ud800\" \"\\u0000\"")
                    .split(" ");
    private static final String[] SPACES = {" ", "\t", "\n", "\r\n", "\r", "\n    "};
    private static final String DAMAGE = "{}[]\",:\\ \n0-+.eEux/\1\u007f";

    private final SplittableRandom random = new SplittableRandom(Long.getLong("seed", 1));
    private int spacing;
    private int readFromBuffer;

    @Test
    void givesTheValuesPlacesAndErrorsThatJacksonGives() {
        for (int round = 0; round < ROUNDS; round++) {
            spacing = random.nextInt(3);
            StringBuilder text = new StringBuilder();
            String usual = object(0);
            for (int i = random.nextInt(1, 6); i > 0; i--) {
                String record = random.nextBoolean() ? usual : object(0);
                text.append(random.nextInt(4) == 0 ? damaged(record) : record).append(pick(SPACES));
            }
            compare(text + " ".repeat(300), round);
        }
        assertThat(readFromBuffer).isGreaterThan(ROUNDS);
    }

    @Test
    void agreesAcrossTheEndsOfBuffers() {
        StringBuilder text = new StringBuilder();
        for (spacing = 1; text.length() < 400_000; ) text.append(object(0)).append(pick(SPACES));
        compare(text.toString(), 0);
        assertThat(readFromBuffer).isGreaterThan(1_000);
    }

    @Test
    void roundsDecimalsAsJavaDoes() {
        List<Double> expected = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 20_000; i++) {
            String digits = Long.toString(random.nextLong(1L << random.nextInt(1, 63)));
            String number = random.nextInt(1000) / random.nextInt(1, 1000) + "." + digits;
            expected.add(Double.valueOf(number));
            text.append('[').append(number).append("]\n");
        }
        Elements elements = elements(open(new ByteArrayInputStream(utf8(text.toString()))));
        List<Double> read = new ArrayList<>();
        double[] last = new double[1];
        while (elements.next(
                unused -> {
                    while (elements.tokens().nextItem()) {
                        last[0] = elements.tokens().readDouble();
                    }
                },
                "")) {
            read.add(last[0]);
        }
        assertThat(read).isEqualTo(expected);
    }

    private void compare(String text, int style) {
        byte[] bytes = utf8(text);
        InputStream trickle = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1));
            }
        };
        int before = readFromBuffer;
        List<String> expected = transcript(trickle, style);
        assertThat(readFromBuffer - before).isLessThanOrEqualTo(1);
        assertThat(transcript(new ByteArrayInputStream(bytes), style)).as(text).isEqualTo(expected);
    }

    private List<String> transcript(InputStream stream, int style) {
        Reading reading = open(stream);
        Elements elements = elements(reading);
        List<String> transcript = new ArrayList<>();
        StringBuilder element = new StringBuilder();
        try {
            while (elements.next(
                    into -> {
                        into.setLength(0);
                        describe(elements.tokens(), style, into);
                        if (elements.tokens() instanceof BufferTokens) readFromBuffer++;
                    },
                    element)) {
                transcript.add(element.toString());
            }
        } catch (InputException e) {
            // Jackson's column and wording for malformed text can depend on where its buffer ends.
            transcript.add("error on line " + e.line() + " in " + e.field());
        } finally {
            reading.close();
        }
        return transcript;
    }

    /** Reads a value in a way that the style picks, and writes down all that a reader could learn. */
    private static void describe(Tokens in, int style, StringBuilder into) {
        Place place = new Place();
        in.mark(place);
        JsonToken token = in.token();
        into.append(" " + token + "@" + place.line + ":" + place.column + ":" + place.offset + "=");
        if (token == JsonToken.START_OBJECT && style % 4 == 3) {
            for (String key; (key = in.nextKey()) != null; ) describe(in, style + 1, into.append(key));
        } else if (token == JsonToken.START_OBJECT) {
            for (int key; (key = in.nextField(KEYS[style % 4])) != Tokens.END; ) {
                describe(in, style / 2, into.append(key));
            }
        } else if (token == JsonToken.START_ARRAY) {
            while (in.nextItem()) describe(in, style, into);
        } else if (token == JsonToken.VALUE_STRING) {
            into.append(in.readString("a string"));
        } else if (token.isNumeric()) {
            Number number = switch (style % 7) {
                case 1 -> Long.valueOf(in.readWhole(Long.MIN_VALUE, Long.MAX_VALUE, "long"));
                case 2 -> Float.valueOf(in.readFloat());
                case 3 -> in.readBigDecimal();
                case 4 -> in.readBigInteger();
                case 5 -> in.readNumber();
                default -> Double.valueOf(in.readDouble());
            };
            into.append(number).append(number.getClass().getSimpleName());
        }
    }

    private static Reading open(InputStream stream) {
        return new Reading(new JsonInput(Input.of(stream, "test"), JsonPath.VALUES).open(), true);
    }

    private static Elements elements(Reading reading) {
        return new Elements(reading, false);
    }

    private String object(int depth) {
        StringJoiner fields = new StringJoiner(",", "{", space() + "}");
        for (int i = random.nextInt(6); i > 0; i--) {
            // An escaped key, the last of the names, sends its element to Jackson, so it is rare.
            String name = NAMES[random.nextInt(NAMES.length - (random.nextInt(8) == 0 ? 0 : 1))];
            fields.add(space() + '"' + name + '"' + space() + ":" + value(depth + 1));
        }
        return fields.toString();
    }

    private String value(int depth) {
        int kind = depth > 3 ? 9 : random.nextInt(10);
        if (kind > 1) return space() + pick(SCALARS) + space();
        if (kind == 0) return space() + object(depth);
        StringJoiner items = new StringJoiner(",", "[", space() + "]");
        for (int i = random.nextInt(4); i > 0; i--) items.add(value(depth + 1));
        return items.toString();
    }

    private String damaged(String text) {
        int at = random.nextInt(text.length());
        String inserted = random.nextInt(3) == 0 ? "" : String.valueOf(DAMAGE.charAt(random.nextInt(DAMAGE.length())));
        return text.substring(0, at) + inserted + text.substring(at + random.nextInt(2));
    }

    private String space() {
        return random.nextInt(6) < spacing ? pick(SPACES) : "";
    }

    private String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
