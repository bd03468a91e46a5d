package org.hydraft.water.tests.town;

import static org.junit.jupiter.api.Assertions.assertEquals;

import de.siegmar.fastcsv.util.Nullable;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.demand.DesignLoads;

/** Projects to test on, and short ways to ask what came of them. */
final class Towns {
    /** 1,000 m³ a day. */
    static final String ZONE = """
            [water_zones]
            id,population,norm_lpd,storeys
            z,5000,200,3
            """;
    /** Two squares of 400 m, a to f clockwise from the south-west, and a spur to the station's node. */
    static final String RINGS = """
            [water_nodes]
            id,x_m,y_m,ground_m
            a,0,0,100
            b,0,400,100
            c,400,400,101
            d,800,400,104
            e,800,0,102
            f,400,0,101
            ps,-300,0,99
            [water_pipes]
            id,from,to,diameter_mm,material
            ab,a,b,150,cast_iron
            bc,b,c,150,cast_iron
            cd,c,d,150,cast_iron
            de,d,e,150,cast_iron
            ef,e,f,150,cast_iron
            fa,f,a,150,cast_iron
            cf,c,f,150,cast_iron
            feed,ps,a,200,cast_iron
            """;

    static final String STATION = "[water_stations]\nid,node\nstation,ps\n";

    private Towns() {}

    /** The town of Tkachuk and Shadura, chapters 2 to 4. */
    static Project textbook() {
        return TestProduct.read("cases/water-town-17-design/input");
    }

    /** The town of the thesis on the Merla reservoir, which has no tower. */
    static Project thesis() {
        return TestProduct.read("cases/water-town-9-demand/input");
    }

    static Calculation calculate(String tables) {
        return TestProduct.calculate(TestProduct.project(tables));
    }

    /** The textbook's town after an edit of the first row of a table. */
    static <T extends Element> Calculation textbookWith(Class<T> type, Consumer<T> edit) {
        Project project = textbook();
        edit.accept(Projects.rows(project, type).get(0));
        return TestProduct.calculate(project);
    }

    static <R extends Record> R only(Calculation calculation, ResultTable<R> table) {
        assertEquals(1, calculation.results(table).size());
        return calculation.results(table).get(0);
    }

    static <R extends Record> R row(Calculation calculation, ResultTable<R> table, String caseId, String id) {
        return Objects.requireNonNull(calculation.resultsById(table, caseId).get(id), id);
    }

    static CaseLoad load(Calculation calculation, String caseId) {
        return calculation.result(DesignLoads.KEY).orElseThrow().find(caseId).orElseThrow();
    }

    static double stepValue(Calculation calculation, String elementId, String symbol) {
        return calculation.steps().stream()
                .filter(step ->
                        step.element().id().equals(elementId) && step.symbol().equals(symbol))
                .findFirst()
                .orElseThrow()
                .value();
    }

    static List<Finding> findings(Calculation calculation, String rule) {
        return calculation.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .toList();
    }

    static Finding finding(Calculation calculation, String rule) {
        List<Finding> found = findings(calculation, rule);
        assertEquals(1, found.size(), rule);
        return found.get(0);
    }

    static String chosen(Calculation calculation, String id, String column) {
        return calculation.choices().stream()
                .filter(choice ->
                        choice.element().id().equals(id) && choice.column().equals(column))
                .map(Choice::text)
                .findFirst()
                .orElse("");
    }

    static double value(@Nullable Number figure) {
        return Objects.requireNonNull(figure).doubleValue();
    }
}
