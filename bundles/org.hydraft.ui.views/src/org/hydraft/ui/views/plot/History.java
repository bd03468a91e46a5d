package org.hydraft.ui.views.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** One column of results for some elements, through the cases. */
record History(Session session, Calculation calculation, ResultTable<?> table, RecordColumn column, List<String> ids)
        implements Plot {
    private static final int MOST_LINES = 6;

    /** For the rows, or where they have no results of their own, for what they stand at. */
    static Stream<History> allOf(Session session, Calculation calculation, List<Element> rows) {
        return calculation.resultTables().stream()
                .filter(table ->
                        table.column("case").isPresent() && session.cases().size() > 1)
                .flatMap(table -> {
                    List<String> ids = rows.stream()
                            .flatMap(row -> row instanceof Node || row instanceof Link
                                    ? Stream.of(row)
                                    : row.eCrossReferences().stream())
                            .filter(row ->
                                    table.isAbout(TableSchema.of(row.eClass()).name()))
                            .map(row -> ((Element) row).getId())
                            .distinct()
                            .limit(MOST_LINES)
                            .toList();
                    return table.columns().stream()
                            .filter(column -> column.isNumber() && !ids.isEmpty())
                            .map(column -> new History(session, calculation, table, column, ids));
                });
    }

    @Override
    public String title() {
        return Words.of(column.unit().heading(column.label())) + " · " + Words.of(table.label());
    }

    @Override
    public Text hint() {
        return Messages.of(History.class).text("hint.results");
    }

    @Override
    public List<Line> lines() {
        Map<String, Integer> places = new HashMap<>();
        session.cases().forEach(caseId -> places.put(caseId, places.size()));
        List<Line> lines = new ArrayList<>();
        for (String id : ids) {
            List<PlanPoint> points = new ArrayList<>();
            for (Record row : calculation.history(table, id)) {
                if (column.value(row) instanceof Number value) {
                    points.add(new PlanPoint(places.getOrDefault(table.caseOf(row), 0), value.doubleValue()));
                }
            }
            lines.add(new Line(id, points));
        }
        return lines;
    }

    @Override
    public boolean isCounted() {
        return true;
    }

    @Override
    public String labelOf(double x) {
        return x >= 0 && x < session.cases().size() ? session.cases().get((int) x) : "";
    }

    @Override
    public double cursorX() {
        return session.cases().indexOf(session.caseId());
    }

    @Override
    public void pick(double x) {
        String caseId = labelOf(Math.rint(x));
        if (!caseId.isEmpty()) {
            session.chooseCase(caseId);
        }
    }
}
