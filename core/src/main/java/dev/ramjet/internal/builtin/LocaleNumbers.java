package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.NumberText;
import dev.ramjet.internal.value.Operators;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes numbers for people: {@code toLocaleString} and {@code Intl.NumberFormat}. */
final class LocaleNumbers {
    private static final Set<String> OPTIONS = Set.of(
            "style",
            "currency",
            "notation",
            "compactDisplay",
            "useGrouping",
            "minimumIntegerDigits",
            "minimumFractionDigits",
            "maximumFractionDigits",
            "maximumSignificantDigits");

    private final NumberFormat format;
    private final int significantDigits;

    /** Compact notation keeps two significant digits unless told otherwise: 1.2K, but 123K. */
    private final boolean roundsCompactly;

    /** India writes 12,34,567, and Java knows only groups of one size. */
    private final boolean groupsInLakhs;

    LocaleNumbers(@Nullable Object tags, @Nullable Object given) {
        LocaleOptions options = new LocaleOptions(given, OPTIONS);
        boolean compact = options.choice("notation", "standard", "compact").equals("compact");
        format = base(LocaleOptions.locale(tags), options, compact);
        significantDigits = options.digits("maximumSignificantDigits", 0);
        roundsCompactly = compact
                && significantDigits == 0
                && !options.has("maximumFractionDigits")
                && !options.has("minimumFractionDigits");
        int max = options.digits(
                "maximumFractionDigits",
                significantDigits > 0 ? 100 : roundsCompactly ? 1 : format.getMaximumFractionDigits());
        int min = options.digits(
                "minimumFractionDigits", significantDigits > 0 ? 0 : Math.min(max, format.getMinimumFractionDigits()));
        format.setMaximumFractionDigits(max);
        format.setMinimumFractionDigits(min);
        format.setMinimumIntegerDigits(options.digits("minimumIntegerDigits", 1));
        boolean groups = options.flag("useGrouping", !compact);
        groupsInLakhs = groups && LocaleOptions.locale(tags).getCountry().equals("IN");
        format.setGroupingUsed(groups && !groupsInLakhs);
        format.setRoundingMode(RoundingMode.HALF_UP);
    }

    synchronized String format(Number number) {
        double value = number.doubleValue();
        if (!Double.isFinite(value) || value == 0) {
            return format.format(value);
        }
        BigDecimal decimal =
                Operators.isBigInteger(number) ? new BigDecimal(number.toString()) : NumberText.shortest(value);
        int digits =
                roundsCompactly ? Math.max(2, (decimal.precision() - decimal.scale() - 1) % 3 + 1) : significantDigits;
        decimal = decimal.round(new MathContext(digits, RoundingMode.HALF_UP));
        // The compact format drops the fraction of a BigDecimal.
        String text = format instanceof DecimalFormat ? format.format(decimal) : format.format(decimal.doubleValue());
        return groupsInLakhs ? text.replaceAll("(?<!\\.\\d{0,100})(\\d)(?=(\\d\\d)*\\d{3}(?!\\d))", "$1,") : text;
    }

    private static NumberFormat base(Locale locale, LocaleOptions options, boolean compact) {
        String style = options.choice("style", "decimal", "percent", "currency");
        if (style.isEmpty() || style.equals("decimal")) {
            boolean words = options.choice("compactDisplay", "short", "long").equals("long");
            return compact
                    ? NumberFormat.getCompactNumberInstance(
                            locale, words ? NumberFormat.Style.LONG : NumberFormat.Style.SHORT)
                    : NumberFormat.getNumberInstance(locale);
        }
        if (compact) {
            throw options.invalid("notation");
        }
        if (style.equals("percent")) {
            return NumberFormat.getPercentInstance(locale);
        }
        try {
            Currency currency = Currency.getInstance(options.text("currency").toUpperCase(Locale.ROOT));
            NumberFormat format = NumberFormat.getCurrencyInstance(locale);
            format.setCurrency(currency);
            format.setMaximumFractionDigits(currency.getDefaultFractionDigits());
            format.setMinimumFractionDigits(currency.getDefaultFractionDigits());
            return format;
        } catch (IllegalArgumentException unknown) {
            throw options.invalid("currency");
        }
    }
}
