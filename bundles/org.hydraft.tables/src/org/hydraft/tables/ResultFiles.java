package org.hydraft.tables;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.output.Generator;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.output.OutputFolder;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.table.Cells;
import org.hydraft.core.table.Csv;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Numbers;

/** Writes {@code results/TABLE.csv} for each result table, and the findings. */
public final class ResultFiles implements Generator {
    private static final int DIGITS = 10;
    private static final List<String> FINDING_COLUMNS = List.of(
            "id", "severity", "table", "element", "case", "rule", "value", "limit", "unit", "clause", "message");

    @Override
    public void generate(GeneratorContext context, OutputFolder folder) throws IOException {
        Calculation calculation = context.calculation();
        for (ResultTable<?> table : calculation.resultTables()) {
            List<RecordColumn> columns = table.columns();
            Csv.write(
                    folder.create("results/" + table.name() + ".csv"),
                    columns.stream().map(RecordColumn::name).toList(),
                    calculation.results(table).stream().map(row -> columns.stream()
                            .map(column -> cell(column.value(row)))
                            .toList()));
        }
        List<Finding> findings = calculation.findings();
        Csv.write(
                folder.create("results/findings.csv"),
                FINDING_COLUMNS,
                IntStream.range(0, findings.size()).mapToObj(i -> cells(i + 1, findings.get(i), context.language())));
    }

    /** Only the clause and the message follow the language. */
    private static List<String> cells(int id, Finding finding, Language language) {
        return List.of(
                Integer.toString(id),
                finding.severity().code(),
                finding.element().table(),
                finding.element().id(),
                finding.caseId(),
                finding.rule(),
                cell(finding.value()),
                cell(finding.limit()),
                finding.unit().symbol().in(Language.EN),
                finding.clause().in(language),
                finding.message().in(language));
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Numbers.significant(number, DIGITS);
        }
        return value instanceof Boolean flag ? Cells.yesOrNo(flag) : Objects.toString(value, "");
    }
}
