package dev.ramjet.internal.processor;

import com.google.auto.service.AutoService;
import dev.ramjet.Columns;
import dev.ramjet.Pipe;
import dev.ramjet.Pipeline;
import dev.ramjet.internal.processor.compile.MethodCompiler;
import dev.ramjet.internal.processor.model.Fault;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.model.PipelineModel;
import dev.ramjet.internal.processor.model.Placement;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Writes the implementation of each {@link Pipeline} interface.
 *
 * <ol>
 *   <li>{@link PipelineModel} reads the declaration. If that needs something which another processor may yet generate,
 *       the interface waits for the next round.
 *   <li>{@link Implementation} makes the class, and has {@link MethodCompiler} turn each method's stages into Java. A
 *       fault is reported on its method, and the other methods are still checked.
 *   <li>{@link SourceText} prints the class.
 * </ol>
 *
 * <p>Each class comes from one interface and what that refers to, as Gradle requires of an isolating processor.
 */
@AutoService(Processor.class)
public final class PipelineProcessor extends AbstractProcessor {
    /** An interface by name, since an element does not outlive its round. */
    private record Waiting(@Nullable String module, String name) {
        static Waiting of(TypeElement type, Elements elements) {
            ModuleElement module = elements.getModuleOf(type);
            return new Waiting(
                    module == null || module.isUnnamed()
                            ? null
                            : module.getQualifiedName().toString(),
                    type.getQualifiedName().toString());
        }

        TypeElement find(Elements elements) {
            return module == null
                    ? elements.getTypeElement(name)
                    : elements.getTypeElement(elements.getModuleElement(module), name);
        }
    }

    private final List<Waiting> waiting = new ArrayList<>();

    public PipelineProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(Pipeline.class.getName(), Pipe.class.getName(), Columns.class.getName());
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Under -Xlint:processing, javac warns of those that none claims.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        JavaTypes types = new JavaTypes(processingEnv);
        Placement.faults(round, types).forEach(this::report);
        List<TypeElement> pipelines = new ArrayList<>();
        waiting.forEach(each -> pipelines.add(each.find(types.elements())));
        waiting.clear();
        pipelines.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(Pipeline.class)));
        for (TypeElement type : pipelines) {
            PipelineModel model = PipelineModel.of(type, types);
            if (model.unresolved() && !round.processingOver()) {
                waiting.add(Waiting.of(type, types.elements()));
            } else if (model.missing().isEmpty()) {
                // An error ends the rounds early, and what was awaited would then only seem to be a second one.
                if (!model.unresolved() || !round.errorRaised()) implement(model, types);
            } else if (!round.errorRaised()) {
                report(new Fault(
                        type,
                        type.getSimpleName() + " needs " + String.join(" and ", model.missing())
                                + ", which cannot be found"));
            }
        }
        return true;
    }

    private void implement(PipelineModel model, JavaTypes types) {
        Implementation implementation = new Implementation(model, types);
        List<Fault> faults = implementation.compile();
        faults.forEach(this::report);
        if (!faults.isEmpty()) return;
        String text = SourceText.of(implementation.finish(), model, types);
        String name = model.implName().canonicalName();
        try (Writer out =
                processingEnv.getFiler().createSourceFile(name, model.type()).openWriter()) {
            out.write(text);
        } catch (IOException failure) {
            report(new Fault(model.type(), "cannot write " + name + ": " + failure.getMessage()));
        }
    }

    private void report(Fault fault) {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, fault.message(), fault.element());
    }
}
