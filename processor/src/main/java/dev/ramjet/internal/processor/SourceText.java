package dev.ramjet.internal.processor;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.model.PipelineModel;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.util.ElementFilter;

/** Prints a class so that it means the same whatever the user's names and source encoding are. */
final class SourceText {
    private static final String IMPLICIT_IMPORT = "import java.lang.";
    private static final String ELSEWHERE = "dev.ramjet.elsewhere";

    private SourceText() {}

    static String of(TypeSpec.Builder spec, PipelineModel model, JavaTypes types) {
        // The class inherits the interface's member types and constants, which hide other types of the same name.
        List<String> inherited = Stream.concat(
                        types.hierarchy(model.type()).stream()
                                .flatMap(owner -> ElementFilter.typesIn(owner.getEnclosedElements()).stream()),
                        model.constants().stream())
                .map(member -> member.getSimpleName().toString())
                .toList();
        TypeSpec type = spec.alwaysQualify(inherited.toArray(String[]::new)).build();
        String home = model.implName().packageName();
        Predicate<String> isSibling =
                name -> types.elements().getTypeElement(home.isEmpty() ? name : home + "." + name) != null;

        // JavaPoet never qualifies a class of the file's own package, so where one is hidden it is told another.
        String told = !home.isEmpty() && inherited.stream().anyMatch(isSibling) ? ELSEWHERE : home;
        JavaFile.Builder file = JavaFile.builder(told, type).indent("    ");
        boolean hidesJavaLang = file.build()
                .toString()
                .lines()
                .filter(line -> line.startsWith(IMPLICIT_IMPORT))
                .map(line -> line.substring(IMPLICIT_IMPORT.length(), line.length() - 1))
                .anyMatch(isSibling);
        String text = file.skipJavaLangImports(!hidesJavaLang).build().toString();
        return inAscii(told.equals(home) ? text : "package " + home + text.substring(text.indexOf(';')));
    }

    private static String inAscii(String text) {
        StringBuilder ascii = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= '~') {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return ascii.toString();
    }
}
