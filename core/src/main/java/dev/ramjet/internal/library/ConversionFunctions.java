package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

/** Reads a property and converts it, for data in which everything is a string or may be missing. */
final class ConversionFunctions {
    static final String NAMES = "L.numberProp L.numberPropOr L.numberPath L.numberPathOr L.stringProp L.stringPropOr"
            + " L.stringPath L.stringPathOr L.booleanProp L.booleanPropOr L.arrayProp L.arrayPath"
            + " L.compactProp L.compactPath";

    private ConversionFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "L.numberProp" ->
                entry("(key, object) → number")
                        .doc("A property as a number. Nil stays as it is, and an empty value is NaN.")
                        .example("numberProp('kg', {kg: '2.5'})", "2.5")
                        .composition("(key, object) => L.numberPath([key], object)");
            case "L.numberPropOr" ->
                entry("(fallback, key, object) → number")
                        .doc("A property as a number, or the fallback if it is not one.")
                        .example("numberPropOr(0, 'kg', {kg: 'n/a'})", "0")
                        .composition("(fallback, key, object) => defaultTo(fallback, L.numberProp(key, object))");
            case "L.numberPath" ->
                entry("([key], object) → number")
                        .doc("As numberProp, at a path or a single key.")
                        .example("numberPath(['bag', 'kg'], {bag: {kg: ''}})", "NaN")
                        .composition(
                                "(keys, object) => { const x = path(L.castArray(keys), object); return x == null ? x :"
                                        + " isEmpty(x) ? NaN : Number(x); }");
            case "L.numberPathOr" ->
                entry("(fallback, [key], object) → number")
                        .doc("As numberPropOr, at a path or a single key.")
                        .example("numberPathOr(0, ['bag', 'kg'], {bag: {kg: '23'}})", "23")
                        .composition("(fallback, keys, object) => defaultTo(fallback, L.numberPath(keys, object))");
            case "L.stringProp" ->
                entry("(key, object) → string")
                        .doc("A property as a string. Nil stays as it is, and '' is null.")
                        .example("stringProp('zip', {zip: 1010})", "'1010'")
                        .composition("(key, object) => L.stringPath([key], object)");
            case "L.stringPropOr" ->
                entry("(fallback, key, object) → string")
                        .doc("A property as a string, or the fallback if it is nil or ''.")
                        .example("stringPropOr('?', 'gate', {gate: ''})", "'?'")
                        .composition("(fallback, key, object) => defaultTo(fallback, L.stringProp(key, object))");
            case "L.stringPath" ->
                entry("([key], object) → string")
                        .doc("As stringProp, at a path or a single key.")
                        .example("stringPath(['bag', 'lost'], {bag: {lost: false}})", "'false'")
                        .composition(
                                "(keys, object) => { const x = path(L.castArray(keys), object); return x == null ? x : x"
                                        + " === '' ? null : String(x); }");
            case "L.stringPathOr" ->
                entry("(fallback, [key], object) → string")
                        .doc("As stringPropOr, at a path or a single key.")
                        .example("stringPathOr('?', ['bag', 'tag'], {})", "'?'")
                        .composition("(fallback, keys, object) => defaultTo(fallback, L.stringPath(keys, object))");
            case "L.booleanProp" ->
                entry("(key, object) → boolean")
                        .doc("True for y, yes, true, on and 1; false for their opposites; or else null.")
                        .example("booleanProp('paid', {paid: 'Yes'})", "true")
                        .composition(
                                "(key, object) => { const word = L.lowerTrim(prop(key, object)); return includes(word,"
                                        + " ['y', 'yes', 'true', 'on', '1']) ? true : includes(word, ['n', 'no', 'false', 'off',"
                                        + " '0']) ? false : null; }");
            case "L.booleanPropOr" ->
                entry("(fallback, key, object) → boolean")
                        .doc("As booleanProp, with the fallback in place of null.")
                        .example("booleanPropOr(false, 'paid', {paid: 'soon'})", "false")
                        .composition("(fallback, key, object) => defaultTo(fallback, L.booleanProp(key, object))");
            case "L.arrayProp" ->
                entry("(key, object) → [a]")
                        .doc("A property as a list: anything else, even undefined, is put in one.")
                        .example("arrayProp('cc', {cc: 'io'})", "['io']")
                        .composition("(key, object) => L.castArray(prop(key, object))");
            case "L.arrayPath" ->
                entry("([key], object) → [a]")
                        .doc("As arrayProp, at a path.")
                        .example("arrayPath(['mail', 'cc'], {mail: {cc: ['io']}})", "['io']")
                        .composition("(keys, object) => L.castArray(path(keys, object))");
            case "L.compactProp" ->
                entry("(key, object) → [a]")
                        .doc("A property as a list, without what is falsy or empty.")
                        .example("compactProp('cc', {cc: ['', 'io']})", "['io']")
                        .composition("(key, object) => L.compact(L.arrayProp(key, object))");
            case "L.compactPath" ->
                entry("([key], object) → [a]")
                        .doc("As compactProp, at a path.")
                        .example("compactPath(['mail', 'cc'], {})", "[]")
                        .composition("(keys, object) => L.compact(L.arrayPath(keys, object))");
            default -> throw Entry.undefined(name);
        };
    }
}
