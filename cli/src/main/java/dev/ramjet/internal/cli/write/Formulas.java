package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.value.NumberText;

/** Tells which text cells a spreadsheet would evaluate. */
final class Formulas {
    /** The full-width forms count in East Asian locales. */
    private static final String STARTERS = "=+-@＝＋－＠";

    private Formulas() {}

    static boolean wouldRun(String cell) {
        int start = 0;
        // Some spreadsheets trim a cell before they look at it.
        while (start < cell.length() && cell.charAt(start) <= ' ') start++;
        if (start >= cell.length() - 1 || STARTERS.indexOf(cell.charAt(start)) < 0) return false;
        boolean signed = cell.charAt(start) == '+' || cell.charAt(start) == '-';
        return !signed || !isNumber(cell.substring(start + 1).stripTrailing());
    }

    /** Whether it is digits, with any locale's marks between them, and perhaps an exponent or a per cent sign. */
    private static boolean isNumber(String text) {
        String digits = (text.endsWith("%") ? text.substring(0, text.length() - 1) : text)
                .replace(",", "")
                .replace(".", "");
        boolean unsigned = !digits.isEmpty() && Character.isDigit(digits.charAt(0));
        return unsigned && NumberText.decimalEnd(digits) == digits.length();
    }
}
