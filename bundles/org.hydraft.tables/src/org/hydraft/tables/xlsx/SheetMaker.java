package org.hydraft.tables.xlsx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.schema.Vocabulary;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Spelling;

/** Lays out tables as sheets, with the hints and the drop-downs that the metamodels give. */
final class SheetMaker {
    private static final Messages TEXTS = Messages.of(SheetMaker.class);
    private static final int LAST_ROW = 1_048_576;

    private final Schema schema;
    private final Function<Column, List<String>> offers;
    private final Language language;

    SheetMaker(Schema schema, Function<Column, List<String>> offers, Language language) {
        this.schema = schema;
        this.offers = offers;
        this.language = language;
    }

    Sheet filled(TextTable table) {
        List<List<String>> rows =
                table.rows().stream().map(TextTable.Row::cells).toList();
        return sheet(table.name(), List.of(table.columns()), rows);
    }

    Sheet empty(TableSchema table) {
        List<List<String>> head = List.of(
                table.columns().stream().map(this::titleOf).toList(),
                table.columns().stream().map(Column::name).toList());
        return sheet(table.name(), head, List.of());
    }

    Sheet empty(List<Column> settings) {
        return sheet(
                ElementRef.SETTINGS,
                List.of(List.of("key", "value", Vocabulary.MEANING)),
                settings.stream()
                        .map(setting -> List.of(setting.key(), "", titleOf(setting)))
                        .toList());
    }

    private String titleOf(Column column) {
        return column.unit().heading(column.label()).in(language);
    }

    private Sheet sheet(String table, List<List<String>> head, List<List<String>> rows) {
        List<String> names = head.get(head.size() - 1);
        Set<Integer> numbers = new HashSet<>();
        List<Sheet.Rule> rules = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            Optional<Column> column = schema.table(table).flatMap(known -> known.column(name));
            String letters = XlsxText.letters(i);
            column.ifPresent(known -> rules.add(ruleOf(known, letters + (head.size() + 1) + ":" + letters + LAST_ROW)));
            if (column.filter(SheetMaker::isNumber).isPresent() || isNumberOfCatalogue(table, name)) {
                numbers.add(i);
            }
        }
        for (int i = 0; table.equals(ElementRef.SETTINGS) && i < rows.size(); i++) {
            String cell = "B" + (head.size() + i + 1);
            schema.setting(rows.get(i).get(0)).ifPresent(setting -> rules.add(ruleOf(setting, cell)));
        }
        return new Sheet(Sheet.nameFor(table), head, rows, numbers, rules);
    }

    private static boolean isNumber(Column column) {
        return !column.isList() && (column.kind() == Column.Kind.NUMBER || column.kind() == Column.Kind.INTEGER);
    }

    private boolean isNumberOfCatalogue(String table, String name) {
        return schema.catalogue(table).stream()
                .flatMap(catalogue -> catalogue.columns().stream())
                .anyMatch(column -> column.name().equals(name) && column.isNumber());
    }

    private Sheet.Rule ruleOf(Column column, String range) {
        List<String> choices = column.kind() == Column.Kind.YES_NO
                ? List.of(TEXTS.text("yes").in(language), TEXTS.text("no").in(language))
                : offers.apply(column).stream()
                        .map(choice -> wordFor(column, choice))
                        .toList();
        boolean closed = column.kind() == Column.Kind.CHOICE || column.kind() == Column.Kind.YES_NO;
        return new Sheet.Rule(
                range, titleOf(column), column.hint().in(language), column.isList() ? List.of() : choices, closed);
    }

    /** Its label, if reading would turn that back into this choice. English files keep to the codes. */
    private String wordFor(Column column, String choice) {
        String label = column.labelOf(choice).in(language);
        boolean readsBack = language != Language.EN
                && !isNumber(column)
                && Spelling.among(label, offers.apply(column), column::labelOf).equals(Optional.of(choice));
        return readsBack ? label : choice;
    }
}
