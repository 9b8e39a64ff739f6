package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.NumberText;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The order of {@code localeCompare}: by base letters, then accents, then lower case before upper. Java's own collator
 * will not do, as it passes over spaces and hyphens. Letters of other scripts are in the order of their code points.
 */
public final class Collation implements Comparator<String> {
    private static final String MARKS =
            "\t\n\u000b\f\r _-\u2013\u2014,;:!\u00a1?\u00bf.\u2026'\u2018\u2019\"\u201c\u201d()[]{}@*/\\&#%`^+<=>|~";
    private static final String ACCENTS =
            "\u0301\u0300\u0306\u0302\u030c\u030a\u0308\u030b\u0303\u0307\u0338\u0327\u0328\u0304";
    private static final Map<Character, String> UNCOMPOSED =
            Map.of('ß', "ss", 'æ', "ae", 'œ', "oe", 'ø', "o\u0338", 'ł', "l\u0338", 'đ', "d\u0338");
    private static final Set<String> OPTIONS =
            Set.of("numeric", "sensitivity", "caseFirst", "ignorePunctuation", "usage");
    private static final int SYMBOLS = 1 << 8;
    private static final int CURRENCIES = 1 << 21;
    private static final int DIGITS = 1 << 22;
    private static final int LETTERS = 1 << 24;
    private static final Collation STANDARD = new Collation("en", new LocaleOptions(null, OPTIONS));

    /** Runs of a plain letter and the letters that this language puts right after it. */
    private final List<String> alphabet;

    private final boolean numeric;
    private final boolean accents;
    private final boolean cases;
    private final boolean upperFirst;
    private final boolean skipsPunctuation;

    private Collation(String language, LocaleOptions options) {
        String sensitivity = options.choice("sensitivity", "base", "accent", "case", "variant");
        alphabet = alphabet(language);
        numeric = options.flag("numeric", false);
        accents = !sensitivity.equals("base") && !sensitivity.equals("case");
        cases = !sensitivity.equals("base") && !sensitivity.equals("accent");
        upperFirst = options.choice("caseFirst", "upper", "lower", "false").equals("upper");
        skipsPunctuation = options.flag("ignorePunctuation", false);
    }

    /** The order for a language tag and {@code Intl.Collator}'s options, either of which may be undefined. */
    public static Collation of(@Nullable Object tags, @Nullable Object options) {
        return Coerce.isNil(tags) && Coerce.isNil(options)
                ? STANDARD
                : new Collation(LocaleOptions.locale(tags).getLanguage(), new LocaleOptions(options, OPTIONS));
    }

    public static Collation standard() {
        return STANDARD;
    }

    private static List<String> alphabet(String language) {
        return switch (language) {
            case "sv", "fi" -> List.of("zåäö");
            case "da", "nb", "nn", "no" -> List.of("zæøå");
            case "es" -> List.of("nñ");
            case "pl" -> List.of("aą", "cć", "eę", "lł", "nń", "oó", "sś", "zźż");
            case "cs" -> List.of("cč", "rř", "sš", "zž");
            case "tr" -> List.of("cç", "gğ", "hı", "oö", "sş", "uü");
            default -> List.of();
        };
    }

    @Override
    public int compare(String first, String second) {
        Key a = new Key(first);
        Key b = new Key(second);
        int order = Arrays.compare(a.letters, 0, a.size, b.letters, 0, b.size);
        if (order == 0 && accents) {
            order = Arrays.compare(a.accent, 0, a.size, b.accent, 0, b.size);
        }
        return order == 0 && cases ? Arrays.compare(a.late, 0, a.size, b.late, 0, b.size) : order;
    }

    /** A text's weights at the three levels. */
    private final class Key {
        private int[] letters;
        private int[] accent;
        private boolean[] late;
        private int size;

        Key(String text) {
            letters = new int[text.length() + 1];
            accent = new int[letters.length];
            late = new boolean[letters.length];
            int at = 0;
            while (at < text.length()) {
                int end = numeric ? NumberText.digitsEnd(text, at, 10) : at;
                if (end > at) {
                    while (at < end - 1 && text.charAt(at) == '0') {
                        at++;
                    }
                    append(DIGITS + 10 + end - at, false);
                    while (at < end) {
                        append(weight(text.charAt(at++)), false);
                    }
                } else {
                    int c = text.codePointAt(at);
                    add(Character.toLowerCase(c), Character.isUpperCase(c) != upperFirst);
                    at += Character.charCount(c);
                }
            }
        }

        private void add(int c, boolean isLate) {
            if (c < 128) {
                addPlain(c, isLate);
                return;
            }
            for (String run : alphabet) {
                if (run.indexOf(c) > 0) {
                    append(weight(run.charAt(0)) + run.indexOf(c), isLate);
                    return;
                }
            }
            String spelled = c <= Character.MAX_VALUE ? UNCOMPOSED.get((char) c) : null;
            String parts = spelled != null ? spelled : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
            parts.codePoints().forEach(part -> addPlain(part, isLate));
            if (spelled != null) {
                accent[size - 1]++;
            }
        }

        private void addPlain(int c, boolean isLate) {
            if (size > 0 && c >= 128 && Character.getType(c) == Character.NON_SPACING_MARK) {
                accent[size - 1] += 2 * (ACCENTS.indexOf(c) >= 0 ? ACCENTS.indexOf(c) + 1 : c);
            } else if (!skipsPunctuation || Character.isLetterOrDigit(c)) {
                append(weight(c), isLate);
            }
        }

        private void append(int weight, boolean isLate) {
            if (size == letters.length) {
                letters = Arrays.copyOf(letters, size * 2);
                accent = Arrays.copyOf(accent, size * 2);
                late = Arrays.copyOf(late, size * 2);
            }
            letters[size] = weight;
            late[size++] = isLate;
        }

        /** Letters are spaced out, to leave room for those that a language adds. */
        private static int weight(int c) {
            if (Character.isLetter(c)) {
                return LETTERS + c * 8;
            }
            if (Character.isDigit(c)) {
                return DIGITS + Character.digit(c, 10);
            }
            if (Character.getType(c) == Character.CURRENCY_SYMBOL) {
                return CURRENCIES + c;
            }
            return MARKS.indexOf(c) >= 0 ? MARKS.indexOf(c) : SYMBOLS + c;
        }
    }
}
