package org.hydraft.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hydraft.basemap.SurveyPoints;
import org.hydraft.core.Installation;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.survey.Terrain;
import org.hydraft.core.text.Language;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.model.project.Table;
import org.hydraft.model.project.TerrainPoint;
import org.hydraft.model.project.TitleBlock;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
    private static final Installation PRODUCT = TestProduct.with(Path.of("no-home"), ProbeSolvers.pluginXml());

    private static Calculation run(Project project) {
        return PRODUCT.pipeline().run(PRODUCT.snapshot(project), Progress.SILENT);
    }

    private static Calculation rerun(Project project, Calculation earlier) {
        return PRODUCT.pipeline().rerun(PRODUCT.snapshot(project), earlier, Progress.SILENT);
    }

    private static ProbeSolvers.Level firstDoubled(Calculation calculation) {
        return calculation.results(ProbeSolvers.DOUBLED).get(0);
    }

    @Test
    void aSolverRunsAfterThoseItNeeds() {
        assertEquals(
                201, firstDoubled(run(TestProduct.project(ProbeSolvers.POINTS))).levelM());
    }

    @Test
    void anEditRerunsOnlyWhatReadsIt() {
        Project project = TestProduct.project(ProbeSolvers.POINTS);
        Calculation first = run(project);
        ((TitleBlock) Projects.settingsToEdit(project, ProjectPackage.Literals.TITLE_BLOCK)).setName("Other");
        assertSame(firstDoubled(first), firstDoubled(rerun(project, first)));
        Projects.rows(project, TerrainPoint.class).get(0).setGroundM(7);
        assertEquals(14, firstDoubled(rerun(project, first)).levelM());
        assertEquals(100.5, first.rows(TerrainPoint.class).get(0).getGroundM());
    }

    @ParameterizedTest
    @ValueSource(strings = {"throws", "nan"})
    void aBrokenSolverCostsOnlyItsResultsAndThoseThatNeedThem(String id) {
        Project project = TestProduct.read("cases/water-town-9-rings/input");
        SurveyPoints.addTo(project, List.of(new Terrain.Vertex(0, 0, 1), new Terrain.Vertex(1, 0, 1)));
        Projects.rows(project, TerrainPoint.class).get(1).setId(id);
        Calculation calculation = run(project);
        List<String> tables =
                calculation.resultTables().stream().map(ResultTable::name).toList();
        assertTrue(tables.contains("water_pipe_results"), tables::toString);
        assertFalse(tables.stream().anyMatch(name -> name.startsWith("probe")));
        assertEquals(
                1,
                calculation.findings().stream()
                        .filter(finding -> finding.rule().equals(Calculation.BROKEN_SOLVER))
                        .count());
    }

    /** The window shows reruns, so one that differs from a fresh run would show a wrong number as right. */
    @Property(seed = "20261221", tries = 6, shrinking = ShrinkingMode.OFF)
    void afterAnyEditsARerunGivesWhatAFreshRunGives(@ForAll long seed) {
        Random random = new Random(seed);
        Project project = TestProduct.read("examples/town");
        Calculation calculation = run(project);
        for (int edit = 0; edit < 8; edit++) {
            Table table =
                    project.getTables().get(random.nextInt(project.getTables().size()));
            Element row = table.getRows().get(random.nextInt(table.getRows().size()));
            List<Column> numbers = TableSchema.of(row.eClass()).columns().stream()
                    .filter(column -> row.eIsSet(column.feature()) && row.eGet(column.feature()) instanceof Double)
                    .toList();
            if (!numbers.isEmpty()) {
                Column column = numbers.get(random.nextInt(numbers.size()));
                column.set(row, 0.97 * (Double) row.eGet(column.feature()));
            }
            calculation = rerun(project, calculation);
            assertEquals(everything(run(project)), everything(calculation));
        }
    }

    private static List<Object> everything(Calculation calculation) {
        List<Object> all = new ArrayList<>();
        calculation.resultTables().forEach(table -> all.addAll(calculation.results(table)));
        calculation.findings().forEach(finding -> all.add(finding.message().in(Language.EN)));
        return all;
    }
}
