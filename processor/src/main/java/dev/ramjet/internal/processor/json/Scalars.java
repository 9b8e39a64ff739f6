package dev.ramjet.internal.processor.json;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The types that are read from one token, or as a map's key. Each is one line here. */
final class Scalars {
    private static final Map<TypeName, CodeBlock> VALUES = new HashMap<>();
    private static final Map<TypeName, CodeBlock> KEYS = new HashMap<>();

    static {
        token(Boolean.class, "readBoolean");
        token(Character.class, "readChar");
        token(Byte.class, "readByte");
        token(Short.class, "readShort");
        token(Integer.class, "readInt");
        token(Long.class, "readLong");
        token(Float.class, "readFloat");
        token(Double.class, "readDouble");
        token(BigInteger.class, "readBigInteger");
        token(BigDecimal.class, "readBigDecimal");
        token(Number.class, "readNumber");
        token(String.class, "readString");
        token(CharSequence.class, "readString");
        token(Object.class, "readAny");

        key(Byte.class, "valueOf", "a whole number that fits a byte");
        key(Short.class, "valueOf", "a whole number that fits a short");
        key(Integer.class, "valueOf", "a whole number that fits an int");
        key(Long.class, "valueOf", "a whole number that fits a long");
        key(BigInteger.class, "new", "a whole number");
        key(BigDecimal.class, "new", "a number");
        key(Double.class, "valueOf", "a number");

        text(Instant.class, "parse", "an instant such as \"2024-01-31T09:30:00Z\"");
        text(LocalDate.class, "parse", "a date such as \"2024-01-31\"");
        text(LocalTime.class, "parse", "a time such as \"09:30:00\"");
        text(LocalDateTime.class, "parse", "a date and time such as \"2024-01-31T09:30:00\"");
        text(OffsetTime.class, "parse", "a time such as \"09:30:00+01:00\"");
        text(OffsetDateTime.class, "parse", "a date and time such as \"2024-01-31T09:30:00+01:00\"");
        text(ZonedDateTime.class, "parse", "a date and time such as \"2024-01-31T09:30:00+01:00[Europe/Paris]\"");
        text(Year.class, "parse", "a year such as \"2024\"");
        text(YearMonth.class, "parse", "a month such as \"2024-01\"");
        text(MonthDay.class, "parse", "a day such as \"--01-31\"");
        text(Duration.class, "parse", "a duration such as \"PT1H30M\"");
        text(Period.class, "parse", "a period such as \"P1Y2M\"");
        text(ZoneId.class, "of", "a time zone such as \"Europe/Paris\"");
        text(ZoneOffset.class, "of", "an offset such as \"+01:00\"");
        text(UUID.class, "fromString", "a UUID");
        text(URI.class, "create", "a URI");
        text(Currency.class, "getInstance", "a currency code such as \"EUR\"");
    }

    private Scalars() {}

    /** The expression that reads the current value from {@code in}. */
    static Optional<CodeBlock> value(TypeName type) {
        return Optional.ofNullable(VALUES.get(type.box()));
    }

    /** The expression that converts the String {@code key}. */
    static Optional<CodeBlock> key(TypeName type) {
        boolean plain = type.equals(TypeName.get(String.class))
                || type.equals(TypeName.get(CharSequence.class))
                || type.equals(TypeName.get(Object.class));
        return plain ? Optional.of(CodeBlock.of("key")) : Optional.ofNullable(KEYS.get(type));
    }

    private static void token(Class<?> type, String method) {
        VALUES.put(TypeName.get(type), CodeBlock.of("in.$L()", method));
    }

    private static void key(Class<?> type, String factory, String what) {
        KEYS.put(TypeName.get(type), CodeBlock.of("in.convertKey(key, $T::$L, $S)", type, factory, what));
    }

    private static void text(Class<?> type, String factory, String what) {
        VALUES.put(TypeName.get(type), CodeBlock.of("in.readText($T::$L, $S)", type, factory, what));
        key(type, factory, what);
    }
}
