package org.hydraft.ui.tests.plan;

import static org.hydraft.ui.tests.plan.SurveyFiles.X;
import static org.hydraft.ui.tests.plan.SurveyFiles.Y;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Language;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Underlay;
import org.hydraft.ui.network.underlay.Placement;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.hydraft.water.model.network.WaterPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drawings and pictures under the plan, and what is made of them. */
class UnderlayTest extends WindowTest {
    @TempDir
    Path folder;

    @Test
    void makesPipesAndTerrainOfLayersAndExportsThePlan() throws IOException {
        PlanDriver plan = new PlanDriver(robot);
        answers.path(SurveyFiles.drawing(folder));
        menu("File", "Import", "Underlay");
        for (int time = 0; time < 2; time++) {
            plan.inDialog(() -> menu("Draw", "Network from Layers"), dialog -> PlanDriver.toggle(dialog, "STREETS"));
            double lengthM = Projects.rows(session.project(), WaterPipe.class).stream()
                    .mapToDouble(pipe -> Polyline.of(pipe).lengthM())
                    .sum();
            assertEquals(4600, lengthM, 1e-6, "A second time adds nothing");
        }
        plan.inDialog(() -> menu("Draw", "Terrain from Layers"), dialog -> {});
        results();
        assertEquals(
                105.5, plan.part.backdrops().groundM(new PlanPoint(X + 600, Y)).orElseThrow(), 1e-3);

        plan.inDialog(
                () -> Widgets.pick(plan.dropDown("Underlay"), "Layers"),
                dialog -> PlanDriver.toggle(dialog, "STREETS"));
        assertEquals(
                2,
                plan.part
                        .backdrops()
                        .visible()
                        .get(0)
                        .linework()
                        .strokes()
                        .all()
                        .size());

        for (String format : List.of("DXF", "GeoJSON")) {
            Path file = folder.resolve("plan." + format.toLowerCase(Locale.ROOT));
            answers.path(file);
            menu("File", "Export", "Plan as " + format);
            robot.activate(shell());
            assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).contains("7000600"), format);
        }
    }

    @Test
    void scalesAPictureByAKnownDistance() {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {new ImageData(400, 200, 24, new PaletteData(0xff0000, 0xff00, 0xff))};
        loader.save(folder.resolve("scan.png").toString(), SWT.IMAGE_PNG);
        PlanDriver plan = new PlanDriver(robot);
        answers.path(folder.resolve("scan.png"));
        menu("File", "Import", "Underlay");
        Underlay scan = plan.row(Underlay.class, "scan");
        Placement before = Placement.of(scan);

        Widgets.pick(plan.dropDown("Underlay"), "Scale by");
        plan.click(before.origin().xM(), before.origin().yM());
        plan.inDialog(
                () -> plan.click(before.place(400, 0).xM(), before.origin().yM()),
                dialog -> PlanDriver.setField(dialog, 0, "100"));
        assertEquals(0.25, scan.getScale(), 0.002);
    }

    @Test
    void namesAFileThatCannotBeShownAndKeepsItsRow() throws IOException {
        PlanDriver plan = new PlanDriver(robot);
        answers.path(Files.writeString(folder.resolve("scan.png"), "Not a picture"));
        menu("File", "Import", "Underlay");
        assertTrue(answers.takeReports().contains("scan.png: This is no DXF drawing"));
        assertFalse(session.isDirty());

        answers.path(SurveyFiles.drawing(folder));
        menu("File", "Import", "Underlay");
        Files.delete(folder.resolve("survey.dxf"));
        Widgets.pick(plan.dropDown("Underlay"), "Reload");
        assertTrue(plan.part.backdrops().troubles().get(0).in(Language.EN).startsWith("Underlay survey is not shown"));
        assertEquals(List.of("survey"), plan.ids(Underlay.class));
    }
}
