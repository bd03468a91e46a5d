package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;

/** One column of results in one case. */
record ResultColumn(ResultIndex index, RecordColumn column, String caseId, Text caseName) {
    private static final Messages TEXTS = Messages.of(ResultColumn.class);
    private static final int EXACT_DIGITS = 10;
    private static final int SMALL_DIGITS = 2;
    private static final double WHOLE_FROM = 100;
    private static final double NOISE = 1e-6;

    /** The cases of each column stand next to each other, to be compared. */
    static List<ResultColumn> of(ResultIndex index, List<String> cases, ProjectState state) {
        return index.valueColumns().stream()
                .flatMap(column -> cases.stream()
                        .map(caseId -> new ResultColumn(
                                index, column, caseId, state.schema().nameOfCase(caseId))))
                .toList();
    }

    /** Those that belong beside an input table: first those of a case, and the final results before the preliminary. */
    static List<ResultColumn> beside(TableSchema table, ProjectState state, boolean allCases) {
        List<ResultIndex> tables = new ArrayList<>(state.figures().about(table.name()));
        Collections.reverse(tables);
        return tables.stream()
                .flatMap(index -> of(index, allCases ? index.cases() : index.casesFor(state.caseId()), state).stream())
                .sorted(Comparator.comparing(column -> column.caseId().isEmpty()))
                .toList();
    }

    /** The input of the same name, if this column holds in every case and so only repeats it. */
    Optional<Column> inputIn(TableSchema table) {
        return caseId.isEmpty() ? table.column(column.name()) : Optional.empty();
    }

    Heading heading() {
        Heading plain = headingOf(index.table().name(), column, caseId);
        return new Heading(plain.table(), plain.name(), plain.label(), caseId, caseName, plain.numeric());
    }

    /** With the name of its table if an earlier column has the same title, as a preliminary flow may have. */
    Heading headingAfter(List<Heading> earlier) {
        Heading plain = heading();
        boolean twin = earlier.stream().anyMatch(other -> Arrays.stream(Language.values())
                .anyMatch(language -> other.title(language).equals(plain.title(language))));
        Text label = twin ? Text.join(": ", List.of(index.table().label(), plain.label())) : plain.label();
        return new Heading(plain.table(), plain.name(), label, caseId, caseName, plain.numeric());
    }

    static Heading headingOf(String table, RecordColumn column, String caseId) {
        return new Heading(table, column.name(), column.unit().heading(column.label()), caseId, column.isNumber());
    }

    Cell cell(ResultIndex.RowKey key, ProjectState state) {
        return cellOf(index.row(caseId, key).map(column::value).orElse(null), column, state);
    }

    Cell cell(String id, ProjectState state) {
        return cell(new ResultIndex.RowKey(id, 0), state);
    }

    static Cell cellOf(@Nullable Object value, RecordColumn column, ProjectState state) {
        Unit unit = column.unit();
        Language language = state.language();
        Cell.Look look = state.stale() ? Cell.Look.STALE : Cell.Look.RESULT;
        String remark = state.stale() ? TEXTS.text("stale").in(language) : "";
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            String exact = Numbers.significant(number.doubleValue(), EXACT_DIGITS, language);
            String text = value instanceof Double ? rounded(number.doubleValue(), unit, language) : exact;
            return new Cell(text, exact, number.doubleValue(), look, remark);
        }
        return Cell.of(words(value, column, state), look).with(look, remark);
    }

    /** As the documents round it, unless that would show a small value as none, or 1.4 as 1. */
    private static String rounded(double value, Unit unit, Language language) {
        double size = Math.abs(value);
        boolean vanishes = unit.decimals() >= 0 && size > NOISE && size < Math.pow(10, -unit.decimals());
        if (unit.decimals() == 0 && size >= 1 && size < WHOLE_FROM) {
            return Numbers.significant(value, SMALL_DIGITS + 1, language);
        }
        return vanishes ? Numbers.significant(value, SMALL_DIGITS, language) : unit.figure(value, language);
    }

    private static String words(@Nullable Object value, RecordColumn column, ProjectState state) {
        Language language = state.language();
        if (value instanceof Boolean flag) {
            return InputCells.yesOrNo(flag, language);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> words(item, column, state)).collect(Collectors.joining("; "));
        }
        if (value instanceof Enum<?> || value instanceof String) {
            String code =
                    value instanceof String text ? text : String.valueOf(value).toLowerCase(Locale.ROOT);
            return state.schema().wordFor(column, code).in(language);
        }
        return value instanceof Text text ? text.in(language) : Objects.toString(value, "");
    }
}
