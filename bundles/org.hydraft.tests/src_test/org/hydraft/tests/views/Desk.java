package org.hydraft.tests.views;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hydraft.core.schema.ProjectWriter;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.views.content.BadEntries;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.Edit;
import org.hydraft.ui.views.content.Figures;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.content.InputTable;
import org.hydraft.ui.views.content.ProjectState;
import org.hydraft.ui.views.content.TableModel;
import org.hydraft.ui.views.range.ArrangedTable;
import org.hydraft.ui.views.range.Arrangement;
import org.hydraft.ui.views.range.CellRange;
import org.hydraft.ui.views.range.Paste;
import org.hydraft.ui.views.range.RangeEdits;

/** A session without a window, and its tables as the views would show them. */
final class Desk {
    static final String RING = """
        [water_nodes]
        id,x_m,y_m,ground_m,required_head_m,fixed_head_m
        A,0,0,100,,150
        B,300,0,101,20,
        C,300,400,102,20,
        [water_pipes]
        id,from,to,diameter_mm,material,length_m
        AB,A,B,200,steel,310
        BC,B,C,150,steel,
        CA,C,A,100,cast_iron,
        [water_cases]
        id
        day
        night
        [water_demands]
        id,case,node,demand_lps
        1,day,B,10
        2,day,C,8
        3,night,C,0.04
        """;

    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
    final Session session = new Session(TestProduct.installation(), tasks::add);
    final Arrangement arrangement = new Arrangement();
    Language language = Language.EN;

    Desk(Project project) {
        session.open(project, Optional.empty());
        calculate();
    }

    Desk() {
        this(TestProduct.project(RING));
    }

    void calculate() {
        while (session.isStale()) {
            assertDoesNotThrow(() -> tasks.poll(30, TimeUnit.SECONDS)).run();
        }
    }

    ProjectState state() {
        return new ProjectState(
                session.installation(),
                session.project(),
                new Figures(session.calculation()),
                session.isStale(),
                session.caseId(),
                language);
    }

    ArrangedTable table(String name) {
        return arrangement.apply(
                new InputTable(state(), session.schema().table(name).orElseThrow(), true, false));
    }

    /** Returns its remark. */
    String make(Edit edit) {
        List<Text> remarks = new ArrayList<>();
        session.edit(Text.of("test"), edits -> remarks.add(edit.apply(edits)));
        return remarks.get(0).in(Language.EN);
    }

    String type(TableModel table, int row, String column, String text) throws BadEntries {
        return make(RangeEdits.fill(table, List.of(CellRange.of(row, columnOf(table, column))), text, language));
    }

    String paste(String name, int row, String column, String clipboard) throws BadEntries {
        ArrangedTable table = table(name);
        return make(new Paste(table, clipboard, language).into(List.of(CellRange.of(row, columnOf(table, column)))));
    }

    /** The project as its files would hold it. */
    List<TextTable> saved() {
        return ProjectWriter.tablesOf(session.schema(), session.project());
    }

    static int columnOf(TableModel table, String name) {
        return table.headings().stream().map(Heading::name).toList().indexOf(name);
    }

    static Cell cell(TableModel table, int row, String column) {
        return table.cell(row, columnOf(table, column));
    }

    static List<String> texts(TableModel table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> cell(table, row, column).text())
                .toList();
    }
}
