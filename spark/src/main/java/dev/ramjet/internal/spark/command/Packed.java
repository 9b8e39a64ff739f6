package dev.ramjet.internal.spark.command;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsMap;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsSet;
import dev.ramjet.internal.value.Operators;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Values as bytes, for the way from an executor to the driver. Unlike JSON, it keeps undefined, NaN and dates. */
final class Packed implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;

    private Packed(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Gives the receiver each value until it returns false, and tells whether it wants more. */
    boolean feed(Predicate<@Nullable Object> receiver) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        while (in.hasRemaining()) {
            if (!receiver.test(read(in))) return false;
        }
        return true;
    }

    private static @Nullable Object read(ByteBuffer in) {
        int tag = in.get();
        return switch (tag) {
            case 'u' -> Undefined.VALUE;
            case 't', 'f' -> tag == 't';
            case 'd' -> in.getDouble();
            case 'D' -> new JsDate(in.getDouble());
            case 'i' -> integer(new BigInteger(text(in)));
            case 's' -> text(in);
            case '[' -> items(in);
            case '{' -> {
                JsObject object = new JsObject();
                for (int i = in.getInt(); i > 0; i--) object.put(text(in), read(in));
                yield object;
            }
            case 'S' -> {
                JsSet set = new JsSet();
                items(in).forEach(set::add);
                yield set;
            }
            case 'M' -> {
                JsMap map = new JsMap();
                items(in).forEach(pair -> map.set(Properties.get(pair, 0), Properties.get(pair, 1)));
                yield map;
            }
            default -> null;
        };
    }

    private static Object integer(BigInteger value) {
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
    }

    private static List<@Nullable Object> items(ByteBuffer in) {
        List<@Nullable Object> items = new ArrayList<>();
        for (int i = in.getInt(); i > 0; i--) items.add(read(in));
        return items;
    }

    private static String text(ByteBuffer in) {
        char[] text = new char[in.getInt()];
        for (int i = 0; i < text.length; i++) {
            byte first = in.get();
            text[i] = first >= 0 ? (char) first : in.getChar();
        }
        return new String(text);
    }

    /** Packs one value after another. */
    static final class Writer {
        private ByteBuffer out = ByteBuffer.allocate(256);

        /** @throws Thrown if the value holds something, such as a function, that means nothing in another process */
        void add(@Nullable Object value) {
            if (value == null || value == Undefined.VALUE) {
                tag(value == null ? 'n' : 'u');
            } else if (value instanceof Boolean truth) {
                tag(truth ? 't' : 'f');
            } else if (value instanceof Number number && !Operators.isBigInteger(number)) {
                tag('d').putDouble(number.doubleValue());
            } else if (value instanceof Number || value instanceof String) {
                tag(value instanceof String ? 's' : 'i');
                text(value.toString());
            } else if (value instanceof JsDate date) {
                tag('D').putDouble(date.time());
            } else if (value instanceof List<?> || value instanceof JsSet || value instanceof JsMap) {
                List<?> items = value instanceof List<?> list ? list : Coerce.toNewList(value);
                tag(value instanceof JsSet ? 'S' : value instanceof JsMap ? 'M' : '[')
                        .putInt(items.size());
                for (Object item : items) add(item);
            } else if (value instanceof Map<?, ?> object) {
                tag('{').putInt(object.size());
                object.forEach((key, item) -> {
                    text(Coerce.toText(key));
                    add(item);
                });
            } else {
                throw Thrown.typeError(Describe.value(value) + " cannot be sent from an executor to the driver");
            }
        }

        Packed finish() {
            return new Packed(Arrays.copyOf(out.array(), out.position()));
        }

        private ByteBuffer tag(char tag) {
            return room(1 + Double.BYTES).put((byte) tag);
        }

        private void text(String text) {
            room(Integer.BYTES).putInt(text.length());
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c < 0x80) {
                    room(1).put((byte) c);
                } else {
                    room(1 + Character.BYTES).put((byte) -1).putChar(c);
                }
            }
        }

        private ByteBuffer room(int bytes) {
            if (out.remaining() < bytes) {
                if (out.capacity() >= 1 << 30) {
                    throw Thrown.rangeError("one task has over 1 GB of results for the driver; give --output DIR");
                }
                out = ByteBuffer.allocate(2 * out.capacity()).put(out.flip());
            }
            return out;
        }
    }
}
