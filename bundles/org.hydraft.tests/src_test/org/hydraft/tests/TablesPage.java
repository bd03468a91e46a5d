package org.hydraft.tests;

import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Range;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.testing.TestProduct;

/** Writes the reference of all tables and settings from the metamodels and the result records. */
final class TablesPage {
    private static final String HEAD = """
            # Tables and settings

            Generated from the metamodels: `./mvnw verify -Dhydraft.updateDocs` rewrites it. [Files](files.md) says how
            tables are written. Every table starts with the column `id`. A name in bold must be given.
            """;
    private static final String COLUMNS = "| Name | Meaning | Values | Default |\n|---|---|---|---|\n";

    private final StringBuilder page = new StringBuilder(HEAD);

    private TablesPage() {}

    static String of(Schema schema) {
        TablesPage writer = new TablesPage();
        writer.page.append("\n## Input tables\n");
        schema.tables()
                .forEach(table -> writer.section(
                        "`" + table.name() + "`", table.label(), table.documentation(), table.columns(), Column::name));
        writer.page.append("\n## Settings\n");
        schema.settingsGroups()
                .forEach(group -> writer.section(
                        english(group.label()), Text.EMPTY, group.documentation(), group.columns(), Column::key));
        writer.page.append("\n## Catalogues\n\n| Catalogue | Columns |\n|---|---|\n");
        schema.catalogues().forEach(catalogue -> writer.row("`" + catalogue.name() + "`", names(catalogue.columns())));
        writer.page.append("\n## Result tables\n\n| Table | Holds | Columns |\n|---|---|---|\n");
        resultTables()
                .forEach(table -> writer.row("`" + table.name() + "`", english(table.label()), names(table.columns())));
        return writer.page.toString();
    }

    /** Every constant of that type in the product. */
    static List<ResultTable<?>> resultTables() {
        return new ClassFileImporter()
                        .withImportOption(
                                location -> !location.contains("/impl/") && !location.contains("/org/hydraft/tests/"))
                        .importPackages("org.hydraft")
                        .stream()
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> field.getRawType().isEquivalentTo(ResultTable.class)
                                && field.getModifiers().contains(JavaModifier.STATIC))
                        .<ResultTable<?>>map(TablesPage::valueOf)
                        .distinct()
                        .sorted(Comparator.comparing(ResultTable::name))
                        .toList();
    }

    private static ResultTable<?> valueOf(JavaField constant) {
        try {
            Field field = constant.reflect();
            field.setAccessible(true);
            return (ResultTable<?>) field.get(null);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private void section(String title, Text label, String about, List<Column> columns, Function<Column, String> name) {
        page.append("\n### ")
                .append(title)
                .append("\n\n")
                .append(sentences(english(label), about))
                .append("\n\n")
                .append(COLUMNS);
        columns.stream()
                .filter(column -> !column.isId())
                .forEach(column -> row(
                        (column.isRequired() ? "**`%s`**" : "`%s`").formatted(name.apply(column)),
                        sentences(english(column.label()), column.documentation()),
                        values(column) + (column.isList() ? "; a list" : ""),
                        column.defaultText()));
    }

    private static String sentences(String label, String about) {
        return label.isEmpty() || about.isEmpty() ? label + about : label + ". " + about;
    }

    private static String values(Column column) {
        if (column.catalogueColumn().isPresent()) {
            return "of `" + column.catalogueColumn().orElseThrow() + "`";
        }
        if (!column.choices().isEmpty()) {
            return column.choices().stream().collect(Collectors.joining("`, `", "`", "`"));
        }
        return switch (column.kind()) {
            case NUMBER, INTEGER -> range(column);
            case YES_NO -> "`yes`, `no`";
            case REFERENCE ->
                "id in "
                        + TestProduct.installation()
                                .schema()
                                .tablesOf(column.target().getInstanceClass())
                                .stream()
                                .map(TableSchema::name)
                                .collect(Collectors.joining("` or `", "`", "`"));
            default -> "text";
        };
    }

    private static String range(Column column) {
        Range range = column.range();
        String unit = english(column.unit().symbol());
        List<String> parts =
                new ArrayList<>(List.of(unit.isEmpty() ? column.kind().name().toLowerCase(Locale.ROOT) : unit));
        if (Double.isFinite(range.low())) {
            parts.add((range.lowIncluded() ? "≥ " : "> ") + Numbers.exact(range.low()));
        }
        if (Double.isFinite(range.high())) {
            parts.add((range.highIncluded() ? "≤ " : "< ") + Numbers.exact(range.high()));
        }
        return String.join(", ", parts);
    }

    private static String names(List<RecordColumn> columns) {
        return columns.stream().map(RecordColumn::name).collect(Collectors.joining("`, `", "`", "`"));
    }

    private void row(String... cells) {
        page.append(Arrays.stream(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String english(Text text) {
        return text.in(Language.EN);
    }
}
