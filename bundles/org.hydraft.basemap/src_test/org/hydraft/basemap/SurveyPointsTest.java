package org.hydraft.basemap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.survey.Terrain;
import org.hydraft.core.survey.Terrain.Vertex;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.TerrainPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyPointsTest {
    @TempDir
    Path folder;

    private List<Vertex> read(String text, boolean northFirst) throws IOException {
        return SurveyPoints.fromTable(
                Files.writeString(folder.resolve("points.csv"), text.replace('/', '\n')), northFirst);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,z/10.5,20,101.25",
                "id,x_m,y_m,ground_m/p,10.5,20,101.25",
                "10.5,20,101.25",
                "7, 10.5, 20, 101.25, kerb",
                "10,5;20;101,250",
                " 7  10.5  20  101.25",
                "10,5 20 101,25",
                "10.5\t20\t101.25\tkerb",
                "Survey/№;Y;X;H, м/1;20;10,5;101,25",
                "P,N,E,Z/1,20,10.5,101.25"
            })
    void readsAListAsInstrumentsAndSpreadsheetsWriteIt(String text) throws IOException {
        assertEquals(List.of(new Vertex(10.5, 20, 101.25)), read(text, false));
    }

    @Test
    void aSurveyorsXIsTheNorthing() throws IOException {
        assertEquals(List.of(new Vertex(20, 10, 101)), read("x,y,z/10,20,101", true));
    }

    @Test
    void everyBadRowIsNamed() {
        Refusal refusal = assertThrows(Refusal.class, () -> read("x,y,z/1,2,high/1,2,3/4,5,/1,2,5540000", false));
        assertEquals(
                List.of(2, 4, 5),
                refusal.faults().stream().map(fault -> fault.origin().row()).toList());
    }

    @Test
    void contoursGiveTheGroundBetweenThemAndFlatLinesAreLeftOut() {
        BaseMap map = new BaseMap(
                List.of(),
                List.of(contour("0 0; 400 0", 100), contour("0 40; 400 40", 102), contour("0 10; 400 10", 0)),
                List.of(),
                List.of(),
                1,
                Map.of());
        Project project = Projects.create();
        SurveyPoints.addTo(project, SurveyPoints.fromContours(map, List.of("relief")));
        SurveyPoints.addTo(project, SurveyPoints.fromContours(map, List.of("relief")));
        List<TerrainPoint> points = Projects.rows(project, TerrainPoint.class);
        assertEquals(18, points.size());
        assertEquals(100.5, Terrain.of(points).levelM(new PlanPoint(130, 10)).orElseThrow(), 1e-9);
        assertThrows(Refusal.class, () -> SurveyPoints.fromContours(map, List.of("roads")));
    }

    private static BaseMap.Line contour(String points, double levelM) {
        return new BaseMap.Line("relief", 0, Polyline.valueOf(points).points(), List.of(levelM, levelM));
    }
}
