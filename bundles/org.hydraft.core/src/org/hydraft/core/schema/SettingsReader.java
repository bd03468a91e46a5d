package org.hydraft.core.schema;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Origin;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Names;
import org.hydraft.core.text.Text;

/** Reads the table of settings, and overrides its rows. */
public final class SettingsReader {
    private static final Messages TEXTS = Messages.of(SettingsReader.class);

    private SettingsReader() {}

    static void read(Schema schema, TextTable text, Reading into) {
        int keyIndex = text.indexOf("key");
        int valueIndex = text.indexOf("value");
        CellParser parser = new CellParser(new RowIndex(schema, into.project()), text.decimalComma());
        text.columns().stream()
                .filter(name ->
                        !List.of("", "key", "value", Vocabulary.MEANING).contains(name.toLowerCase(Locale.ROOT)))
                .map(name ->
                        ProjectReader.headerFault(text, name, ProjectReader.unknown("column", name, Optional.empty())))
                .forEach(into.warnings()::add);
        for (TextTable.Row row : text.rows()) {
            String key = row.cell(keyIndex);
            ElementRef setting =
                    ElementRef.setting(schema.setting(key).map(Column::key).orElse(key));
            Origin origin = text.originOf(row);
            if (key.isEmpty()) {
                into.faults().add(new Fault(origin, setting, "key", TEXTS.text("fault.required")));
            } else if (into.origins().containsKey(setting)) {
                into.faults()
                        .add(new Fault(
                                origin,
                                setting,
                                "",
                                TEXTS.text(
                                        "fault.duplicateRow",
                                        key,
                                        into.origins().get(setting).row())));
            } else {
                set(schema, parser, setting, row.cell(valueIndex), origin, into);
                keepOtherCells(text, row, setting, into);
            }
        }
    }

    /** A remark beside a setting is kept as the setting {@code key#column}. */
    private static void keepOtherCells(TextTable text, TextTable.Row row, ElementRef setting, Reading into) {
        for (int i = 0; i < row.cells().size(); i++) {
            if (i == text.indexOf("key")
                    || i == text.indexOf("value")
                    || row.cell(i).isEmpty()) {
                continue;
            }
            if (i < text.columns().size() && !text.columns().get(i).isEmpty()) {
                into.project()
                        .getForeignSettings()
                        .put(setting.id() + "#" + text.columns().get(i), row.cell(i));
            } else {
                into.faults()
                        .add(new Fault(
                                text.originOf(row), setting, "", TEXTS.text("fault.noHeading", row.cell(i), i + 1)));
            }
        }
    }

    /** Sets one setting of a project that was read, as if its row had said so. An empty value restores the default. */
    public static void override(Schema schema, String key, String value, Origin origin, Reading into) {
        ElementRef setting =
                ElementRef.setting(schema.setting(key).map(Column::key).orElse(key));
        if (schema.setting(key).isEmpty()) {
            // A file may hold the settings of a missing plug-in, but an override that changed nothing would mislead.
            List<String> keys = schema.settings().stream().map(Column::key).toList();
            Text unknown = TEXTS.text("fault.noSuchSetting");
            into.faults()
                    .add(new Fault(
                            origin,
                            setting,
                            "",
                            Names.nearest(key, keys)
                                    .map(near -> TEXTS.text("unknown.near", unknown, near))
                                    .orElse(unknown)));
            return;
        }
        into.faults().removeIf(fault -> fault.element().equals(setting));
        set(schema, new CellParser(new RowIndex(schema, into.project()), false), setting, value, origin, into);
    }

    private static void set(
            Schema schema, CellParser parser, ElementRef setting, String value, Origin origin, Reading into) {
        into.origins().put(setting, origin);
        Optional<Column> known = schema.setting(setting.id());
        try {
            if (known.isPresent()) {
                Column column = known.get();
                column.set(Projects.settingsToEdit(into.project(), column.owner()), parser.parse(column, value));
                return;
            }
            into.project().getForeignSettings().put(setting.id(), CellParser.printable(value));
            if (!setting.id().contains("#")) {
                List<String> keys = schema.settings().stream().map(Column::key).toList();
                into.warnings()
                        .add(new Fault(
                                origin,
                                setting,
                                "",
                                ProjectReader.unknown("setting", setting.id(), Names.nearest(setting.id(), keys))));
            }
        } catch (BadValue e) {
            into.faults().add(new Fault(origin, setting, "", e.reason()));
        }
    }
}
