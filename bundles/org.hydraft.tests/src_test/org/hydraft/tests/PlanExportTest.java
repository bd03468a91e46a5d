package org.hydraft.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hydraft.basemap.BaseMap;
import org.hydraft.basemap.PlanDxf;
import org.hydraft.basemap.PlanGeoJson;
import org.hydraft.basemap.SheetUnderlays;
import org.hydraft.basemap.dxf.DxfReader;
import org.hydraft.core.Installation;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanExportTest {
    private static final String PLAN = """
            [water_nodes]
            id,x_m,y_m,ground_m
            "a""1",7000000.25,5540000,100
            b,7000030.25,5540050,101
            [water_pipes]
            id,from,to,bends
            p,"a""1",b,7000030.25 5540000
            """;

    @TempDir
    Path folder;

    @Test
    void theExportedDxfReadsBackInSurveyCoordinatesAndServesAsAnUnderlay() {
        Project project = TestProduct.project(PLAN + "[underlays]\nid,file\nmap,plan.dxf\nlost,none.dxf\n");
        Installation product = TestProduct.installation();
        Calculation calculation =
                product.pipeline().run(product.snapshot(project).locatedAt(folder), Progress.SILENT);
        PlanDxf.write(calculation, Language.UK, folder.resolve("plan.dxf"));
        BaseMap map = DxfReader.read(folder.resolve("plan.dxf"));
        assertEquals(1, map.metresPerUnit());
        assertTrue(map.lines().stream().anyMatch(line -> line.points()
                .equals(Polyline.valueOf("7000000.25 5540000; 7000030.25 5540000; 7000030.25 5540050")
                        .points())));

        SheetUnderlays underlays = new SheetUnderlays(calculation);
        Drawing drawing = new Drawing(Language.EN);
        underlays.paint(
                drawing, new Viewport(new Scale(1000), new Xy(7_000_000, 5_540_000), Box.sized(-9, -9, 99, 99)));
        assertEquals(51, drawing.bounds().top(), 0.2);
        assertLinesMatch(
                List.of(".*none.dxf.*"),
                underlays.remarks().stream()
                        .map(remark -> remark.in(Language.EN))
                        .toList());
    }

    @Test
    void geoJsonHasSurveyCoordinatesAndTheLengthOfThePlan() throws IOException {
        Path file = folder.resolve("plan.geojson");
        PlanGeoJson.write(TestProduct.attempt(TestProduct.project(PLAN)), file);
        String json = Files.readString(file);
        assertTrue(
                json.contains(
                        "\"LineString\",\"coordinates\":[[7000000.25,5540000],[7000030.25,5540000],[7000030.25,5540050]]"),
                json);
        assertTrue(json.contains("\"id\":\"p\",\"from\":\"a\\u00221\",\"to\":\"b\",\"length_m\":80"), json);
    }
}
