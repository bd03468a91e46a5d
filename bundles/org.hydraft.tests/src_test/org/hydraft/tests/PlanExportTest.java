package org.hydraft.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hydraft.basemap.PlanGeoJson;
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
