package dev.ramjet.internal.cli.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramjet.internal.cli.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipesTest {
    private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath();

    /**
     * The files of Konva 10.9, Fabric 6.9 and Fabric 7.4 were saved by those libraries, and the boxes are what their
     * getClientRect and getBoundingRect give. Excalidraw's follow from its coordinates.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            konva.js, konva.json, children.*.children.0.attrs, 0, 0, 800, 80
            konva.js, konva.json, children.*.children.1.attrs, 61.7657148519, 140, 348.0120330348, 294.9790244458
            konva.js, konva.json, children.*.children.2.attrs, 580.0480947162, 416.5192378865, 159.9038105677, 126.9615242271
            konva.js, konva.json, children.*.children.3.attrs, 725.3589838486, 120, 144.6410161514, 210.5255888326
            fabric.js, fabric6.json, objects.0, 30.9119310482, 80, 352.4053941187, 292.9369826114
            fabric.js, fabric6.json, objects.1, 700, 306.1558082290, 178.1909088590, 178.1909088590
            fabric.js, fabric7.json, objects.0, 23.7973029406, 13.5315086943, 352.4053941187, 292.9369826114
            fabric.js, fabric7.json, objects.1, 650.9045455705, 330.9045455705, 178.1909088590, 178.1909088590
            excalidraw.js, sketch.excalidraw, elements.0, 200, 0, 100, 300
            excalidraw.js, sketch.excalidraw, elements.3, 450, 370, 250, 150
            """)
    void aRecipeFindsTheBoxThatItsLibraryDoes(
            String recipe,
            String file,
            String path,
            double x,
            double y,
            double width,
            double height,
            @TempDir Path home)
            throws Exception {
        String verdict = new Cli(home)
                .run(
                        Files.readString(EXAMPLES.resolve(file)),
                        "fit",
                        "--outline=0,0,1000,1000",
                        recipe.startsWith("excalidraw") ? "--radians" : "--pivot=top-left",
                        "--json-path=" + path,
                        "--file=" + EXAMPLES.resolve(recipe))
                .clean();
        double[] bounds = Pattern.compile("[XY]\":([^,}]+)")
                .matcher(verdict)
                .results()
                .mapToDouble(edge -> Double.parseDouble(edge.group(1)))
                .toArray();

        assertThat(bounds).containsExactly(new double[] {x, y, x + width, y + height}, within(1e-9));
    }
}
