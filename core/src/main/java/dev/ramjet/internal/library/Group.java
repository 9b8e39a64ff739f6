package dev.ramjet.internal.library;

/**
 * What a function does: a section of the reference, and the class that defines its functions. The names are
 * compile-time constants, so listing them loads none of those classes.
 */
public enum Group {
    MAPPING("Mapping and filtering", MappingFunctions.NAMES),
    FOLDING("Folding and transducing", FoldingFunctions.NAMES),
    SEARCHING("Searching", SearchingFunctions.NAMES),
    SLICING("Taking and dropping", SlicingFunctions.NAMES),
    SPLITTING("Splitting", SplittingFunctions.NAMES),
    BUILDING("Building lists", BuildingFunctions.NAMES),
    ZIPPING("Zipping", ZippingFunctions.NAMES),
    GROUPING("Grouping", GroupingFunctions.NAMES),
    SORTING("Sorting", SortingFunctions.NAMES),
    SET("Lists as sets", SetFunctions.NAMES),
    PATH("Reading properties and paths", PathFunctions.NAMES),
    UPDATE("Updating properties and paths", UpdateFunctions.NAMES),
    LENS("Lenses", LensFunctions.NAMES),
    KEY("Keys and values", KeyFunctions.NAMES),
    RESHAPING("Picking and renaming", ReshapingFunctions.NAMES),
    MERGING("Merging", MergingFunctions.NAMES),
    SPEC("Specifications", SpecFunctions.NAMES),
    CONVERSION("Reading with conversion", ConversionFunctions.NAMES),
    TEXT("Text", TextFunctions.NAMES),
    ARITHMETIC("Arithmetic", ArithmeticFunctions.NAMES),
    COMPARISON("Comparing", ComparisonFunctions.NAMES),
    LOGIC("Logic", LogicFunctions.NAMES),
    TYPE("Types and emptiness", TypeFunctions.NAMES),
    COMPOSING("Composing functions", ComposingFunctions.NAMES),
    ARGUMENT("Arranging arguments", ArgumentFunctions.NAMES),
    CALLING("Calls, errors and promises", CallingFunctions.NAMES),
    FUNCTOR("Functors and applicatives", FunctorFunctions.NAMES),
    GEOMETRY("Geometry", GeometryFunctions.NAMES);

    private final String title;
    private final String names;

    Group(String title, String names) {
        this.title = title;
        this.names = names;
    }

    public String title() {
        return title;
    }

    String[] names() {
        return names.split(" ", -1);
    }

    Entry entry(String name) {
        return switch (this) {
            case MAPPING -> MappingFunctions.define(name);
            case FOLDING -> FoldingFunctions.define(name);
            case SEARCHING -> SearchingFunctions.define(name);
            case SLICING -> SlicingFunctions.define(name);
            case SPLITTING -> SplittingFunctions.define(name);
            case BUILDING -> BuildingFunctions.define(name);
            case ZIPPING -> ZippingFunctions.define(name);
            case GROUPING -> GroupingFunctions.define(name);
            case SORTING -> SortingFunctions.define(name);
            case SET -> SetFunctions.define(name);
            case PATH -> PathFunctions.define(name);
            case UPDATE -> UpdateFunctions.define(name);
            case LENS -> LensFunctions.define(name);
            case KEY -> KeyFunctions.define(name);
            case RESHAPING -> ReshapingFunctions.define(name);
            case MERGING -> MergingFunctions.define(name);
            case SPEC -> SpecFunctions.define(name);
            case CONVERSION -> ConversionFunctions.define(name);
            case TEXT -> TextFunctions.define(name);
            case ARITHMETIC -> ArithmeticFunctions.define(name);
            case COMPARISON -> ComparisonFunctions.define(name);
            case LOGIC -> LogicFunctions.define(name);
            case TYPE -> TypeFunctions.define(name);
            case COMPOSING -> ComposingFunctions.define(name);
            case ARGUMENT -> ArgumentFunctions.define(name);
            case CALLING -> CallingFunctions.define(name);
            case FUNCTOR -> FunctorFunctions.define(name);
            case GEOMETRY -> GeometryFunctions.define(name);
        };
    }
}
