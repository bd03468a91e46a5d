package org.hydraft.core.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.Cells;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/** Turns the text of a cell into the value of its column. It does not judge ranges: {@link Validator} does. */
public final class CellParser {
    private static final Messages TEXTS = Messages.of(CellParser.class);
    /** What XML cannot hold. */
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

    private final RowIndex rows;
    private final boolean decimalComma;

    /** @param decimalComma whether a comma in a number is known to be the decimal mark */
    public CellParser(RowIndex rows, boolean decimalComma) {
        this.rows = rows;
        this.decimalComma = decimalComma;
    }

    /** Null for an empty cell. */
    public @Nullable Object parse(Column column, String cell) throws BadValue {
        String text = Cells.trim(cell);
        if (text.isEmpty()) {
            return null;
        }
        if (!column.isList()) {
            return parseItem(column, text);
        }
        List<Object> items = new ArrayList<>();
        for (String item : Cells.items(text)) {
            Object value = parseItem(column, item);
            if (column.feature().isUnique() && items.contains(value)) {
                throw new BadValue(TEXTS.text("fault.listedTwice", item));
            }
            items.add(value);
        }
        return items;
    }

    private Object parseItem(Column column, String text) throws BadValue {
        return switch (column.kind()) {
            case TEXT -> printable(text);
            case NUMBER -> Double.valueOf(Cells.number(text, decimalComma));
            case INTEGER -> Integer.valueOf(Cells.integer(text, decimalComma));
            case YES_NO -> Boolean.valueOf(Cells.yesOrNo(text));
            case CHOICE -> choice(column, text);
            case REFERENCE -> reference(column, text);
            case VALUE -> value(column, text);
        };
    }

    /** The text itself, if a project file can hold it. */
    public static String printable(String text) throws BadValue {
        if (CONTROL.matcher(text).find()) {
            throw new BadValue(TEXTS.text("fault.controlCharacter"));
        }
        return text;
    }

    private static Object choice(Column column, String text) throws BadValue {
        for (EEnumLiteral literal : ((EEnum) column.feature().getEType()).getELiterals()) {
            if (literal.getLiteral().equalsIgnoreCase(text)) {
                return literal.getInstance();
            }
        }
        throw new BadValue(TEXTS.text("fault.notAChoice", text, column.choices()));
    }

    private Element reference(Column column, String id) throws BadValue {
        return rows.find(column.target(), id)
                .orElseThrow(() -> new BadValue(TEXTS.text("fault.noSuchRow", id, rows.tableNamesOf(column.target()))));
    }

    private static Object value(Column column, String text) throws BadValue {
        EDataType type = (EDataType) column.feature().getEType();
        try {
            return EcoreUtil.createFromString(type, text);
        } catch (IllegalArgumentException e) {
            Text form =
                    Annotations.label(column.owner(), "type." + type.getName()).orElse(Text.of(type.getName()));
            throw new BadValue(TEXTS.text("fault.badValue", text, form));
        }
    }
}
