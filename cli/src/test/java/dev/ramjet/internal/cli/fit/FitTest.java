package dev.ramjet.internal.cli.fit;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.Cli;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
    private static final String TOUCHING = "{\"x\":0,\"y\":0,\"width\":100,\"height\":2.5,\"tags\":[{\"x\":-9}]}";
    private static final String TURNED_OUT = "{\"x\":40,\"y\":10,\"width\":60,\"height\":20,\"angle\":90}";
    private static final String BOTH =
            "{\"fits\":false,\"count\":2,\"bounds\":{\"minX\":0,\"minY\":-10,\"maxX\":100,\"maxY\":50},\"outside\":[1]}\n";

    @TempDir
    Path folder;

    @Test
    void everyFormOfInputGivesTheSameVerdict() {
        String array = "[" + TOUCHING + "," + TURNED_OUT + "]";
        cli().file("a.json", TOUCHING).file("b.json", TURNED_OUT).file("wide.json", array.getBytes(UTF_16));
        Cli.Result expected = new Cli.Result(1, BOTH, "");

        assertThat(Stream.of(
                        fit(array),
                        fit(TOUCHING + "\r\n\r\n" + TURNED_OUT),
                        fit(array, "--js", "identity"),
                        fit("{\"shapes\":" + array + "}", "-P", "shapes.*"),
                        fit("", "--input", "?.json"),
                        fit("", "--input", "wide.json"),
                        fit("X; y ;WIDTH;Height;Angle\n0;0;100;2,5;\n  \n040;10;6e1;20;+90\n", "-i", "csv"),
                        fit("0,0,100,2.5\n40,10,60,20,90\n", "-i", "csv", "--no-headers"),
                        fit("X\tY\tWidth\tHeight\tAngle\n0\t0\t100\t2.5\n40\t10\t60\t20\t90", "-i", "tsv", "identity")))
                .containsOnly(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]"})
    void noShapesFit(String input) {
        assertThat(fit(input).clean()).isEqualTo("{\"fits\":true,\"count\":0,\"bounds\":null,\"outside\":[]}\n");
    }

    @Test
    void anglesMayBeRadiansAboutTheTopLeftCorner() {
        String shape = "{\"x\":30,\"y\":10,\"width\":60,\"height\":20,\"angle\":1.5707963267948966}";

        assertThat(fit(shape, "--radians", "--pivot", "top-left").clean())
                .contains("{\"minX\":10,\"minY\":10,\"maxX\":30,\"maxY\":70}");
    }

    @Test
    void aTopLeftPivotOnTheOutlineIsInsideAtAnyAngleThatPointsInwards() {
        StringBuilder shapes = new StringBuilder();
        for (int angle = -89; angle < 0; angle++) {
            shapes.append("{\"x\":0.1,\"y\":50,\"width\":33.3,\"height\":17.7,\"angle\":" + angle + "}\n");
        }

        assertThat(cli().run(shapes.toString(), "fit", "--outline", "0.1,0,99,99", "--pivot", "top-left")
                        .clean())
                .contains("\"count\":89", "\"minX\":0.1,");
    }

    @Test
    void aSizeBeyondTheRangeOfNumbersNeverFits() {
        assertThat(fit("{\"x\":1,\"y\":2,\"width\":1e999,\"height\":1}").out())
                .contains("\"fits\":false", "\"maxX\":null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"x":1,"y":2,"height":3}                   | width
            {"x":1,"y":2,"width":"3","height":4}       | width
            {"x":1,"y":null,"width":3,"height":4}      | field y
            {"x":NaN,"y":2,"width":3,"height":4}       | field x
            {"x":1,"y":2,"width":3,"height":4,"angle":[]} | angle
            null                                       | null
            7                                          | expected
            {"x":1,"y":                                | end
            """)
    void aBadShapeIsPlacedOrElseSkippedOnRequest(String shape, String cause) {
        Cli.Result refused = fit(TOUCHING + "\n" + shape);
        Cli.Result skipped = fit(TOUCHING + "\n" + shape + "\n" + TURNED_OUT, "--skip-invalid");

        assertThat(refused.message(3)).contains("line 2, column ", cause);
        assertThat(refused.out()).isEmpty();
        assertThat(skipped.message(1)).contains("line 2", "skipped 1 invalid record");
        assertThat(skipped.out()).isEqualTo(BOTH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "Infinity", "0x10", "12px"})
    void aCellThatIsNoNumberIsPlaced(String cell) {
        assertThat(fit("x,y,Width,height\n1,1,1,1\n1,1," + cell + ",1\n", "-i", "csv")
                        .message(3))
                .contains("line 3", "field Width", "expected a number");
    }

    @Test
    void anAngleUnderAnotherHeadingIsPointedOut() {
        assertThat(fit("x,y,width,height,Rotation\n1,1,1,1,45\n", "-i", "csv").message(0))
                .contains("warning", "'Rotation'");
    }

    @Test
    void aStageThatMakesNaNIsBadInputRatherThanAShapeOutside() {
        assertThat(fit(TOUCHING, "--js", "map(s => ({...s, width: s.width * s.scale}))")
                        .message(3))
                .contains("shape 0", "field width", "NaN");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0,100", "0,0,100,100,1", "0,0,,100", "a,b,c,d", "0,0,NaN,1", "0,0,1e999,1"})
    void anOutlineThatIsNotFourNumbersIsAWrongCall(String outline) {
        assertThat(cli().run("[]", "fit", "--outline", outline).message(2)).contains("X,Y,WIDTH,HEIGHT");
    }

    @Test
    void anOutlineMayStartLeftOfTheOriginAndIsRequired() {
        assertThat(cli().run(TURNED_OUT, "fit", "--outline", "-10,-10,100,100").clean())
                .contains("\"fits\":true");
        assertThat(cli().run("[]", "fit").message(2)).contains("--outline");
    }

    @Test
    void aClosedPipeDoesNotHideThatShapesAreOutside() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };

        assertThat(cli().run(new ByteArrayInputStream(TURNED_OUT.getBytes(UTF_8)), closed, "fit", "--outline=0,0,1,1"))
                .isEqualTo(new Cli.Result(1, "", ""));
    }

    @Test
    void thePictureShowsTheVerdictAndMarksTheOffenders() throws Exception {
        fit(TOUCHING, "--svg", "fit.svg").clean();
        assertThat(inPicture("//rect[@class='outline']/@stroke")).isEqualTo("blue");

        String endless = "{\"x\":1,\"y\":2,\"width\":1e999,\"height\":1,\"name\":\"<script>\"}";
        fit(TOUCHING + TURNED_OUT + endless, "--svg", "fit.svg");
        assertThat(inPicture("//rect[@class='outline']/@stroke")).isEqualTo("red");
        assertThat(inPicture("//polygon[@class='outside']/@points")).isEqualTo("80,-10 80,50 60,50 60,-10");
        assertThat(inPicture("/svg/title")).isEqualTo("2 of 3 shapes are outside, 1 too far to draw");
        assertThat(Files.readString(folder.resolve("fit.svg"))).doesNotContain("script", "Infinity", "NaN");
    }

    @Test
    void badInputLeavesEarlierFilesAlone() {
        cli().file("fit.svg", "old").file("verdict.json", "old");
        fit("[{", "--svg", "fit.svg", "--output", "verdict.json").message(3);
        assertThat(folder.resolve("fit.svg")).hasContent("old");
        assertThat(folder.resolve("verdict.json")).hasContent("old");

        fit(TOUCHING + TURNED_OUT, "--output", "verdict.json").message(1);
        assertThat(folder.resolve("verdict.json")).hasContent(BOTH);
    }

    private String inPicture(String xpath) throws Exception {
        var picture = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("fit.svg").toFile());
        return XPathFactory.newInstance().newXPath().evaluate(xpath, picture);
    }

    private Cli.Result fit(String input, String... more) {
        Stream<String> arguments = Stream.concat(Stream.of("fit", "--outline", "0,0,100,100"), Stream.of(more));
        return cli().run(input, arguments.toArray(String[]::new));
    }

    private Cli cli() {
        return new Cli(folder);
    }
}
