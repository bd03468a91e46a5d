package org.hydraft.core.schema;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.Cells;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Spelling;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.model.project.Element;

/** Turns the text of a cell into the value of its column. It does not judge ranges: {@link Validator} does. */
public final class CellParser {
    private static final Messages TEXTS = Messages.of(CellParser.class);
    /** What XML cannot hold. */
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

    private final List<RowIndex> indexes;
    private final boolean decimalComma;

    /** @param decimalComma whether a comma in a number is known to be the decimal mark */
    public CellParser(RowIndex rows, boolean decimalComma) {
        this(List.of(rows), decimalComma);
    }

    /** A reference is looked up in each index in turn. */
    CellParser(List<RowIndex> indexes, boolean decimalComma) {
        this.indexes = indexes;
        this.decimalComma = decimalComma;
    }

    /** Null for an empty cell. */
    public @Nullable Object parse(Column column, String cell) throws BadValue {
        String text = Cells.trim(cell);
        if (text.isEmpty()) {
            return null;
        }
        try {
            return column.isList() ? parseList(column, text) : parseItem(column, text);
        } catch (BadValue e) {
            throw Cells.looksLikeDate(text) ? new BadValue(TEXTS.text("fault.date", text)) : e;
        }
    }

    private List<Object> parseList(Column column, String text) throws BadValue {
        List<Object> items = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (String item : Cells.items(text)) {
            Object value = parseItem(column, item);
            if (column.feature().isUnique() && !seen.add(value)) {
                throw new BadValue(TEXTS.text("fault.listedTwice", item));
            }
            items.add(value);
        }
        return items;
    }

    private Object parseItem(Column column, String text) throws BadValue {
        return switch (column.kind()) {
            case TEXT -> printable(text);
            case NUMBER -> Double.valueOf(number(column, text));
            case INTEGER -> Integer.valueOf(Cells.integer(withoutSymbol(text, column.unit()), decimalComma));
            case YES_NO -> Boolean.valueOf(Cells.yesOrNo(text));
            case CHOICE -> choice(column, text);
            case REFERENCE -> reference(column, text);
            case VALUE -> value(column, text);
        };
    }

    /** A spreadsheet's {@code 35%} is 35 in a column of per cent, and 0.35 in one of ratios. */
    private double number(Column column, String text) throws BadValue {
        boolean isPerCent = column.unit().suffix().equals(Unit.PCT.suffix());
        if (!text.endsWith("%") || !isPerCent && !column.unit().suffix().isEmpty()) {
            return Cells.number(withoutSymbol(text, column.unit()), decimalComma);
        }
        double figure = Cells.number(Cells.trim(text.substring(0, text.length() - 1)), decimalComma);
        return isPerCent ? figure : BigDecimal.valueOf(figure).movePointLeft(2).doubleValue();
    }

    /** The column's own unit may follow the figure, but no other. */
    private static String withoutSymbol(String text, Unit unit) {
        if (Character.isDigit(text.charAt(text.length() - 1))) {
            return text;
        }
        return Arrays.stream(Language.values())
                .map(unit.symbol()::in)
                .filter(symbol -> text.length() > symbol.length() && text.endsWith(symbol))
                .map(symbol -> Cells.trim(text.substring(0, text.length() - symbol.length())))
                .filter(figure -> !figure.isEmpty() && Character.isDigit(figure.charAt(figure.length() - 1)))
                .findFirst()
                .orElse(text);
    }

    /** The text itself, if a project file can hold it. */
    public static String printable(String text) throws BadValue {
        if (CONTROL.matcher(text).find()) {
            throw new BadValue(TEXTS.text("fault.controlCharacter"));
        }
        return text;
    }

    private static Object choice(Column column, String text) throws BadValue {
        EEnum type = (EEnum) column.feature().getEType();
        EEnumLiteral literal = type.getEEnumLiteralByLiteral(text);
        if (literal == null) {
            literal = type.getEEnumLiteralByLiteral(Spelling.among(text, column.choices(), column::labelOf)
                    .orElseThrow(() -> new BadValue(TEXTS.text("fault.notAChoice", text, column.choices()))));
        }
        return literal.getInstance();
    }

    private Element reference(Column column, String id) throws BadValue {
        for (RowIndex index : indexes) {
            Optional<Element> found = index.find(column.target(), id);
            if (found.isPresent()) {
                return found.get();
            }
        }
        Text missing = TEXTS.text("fault.noSuchRow", id, indexes.get(0).tableNamesOf(column.target()));
        throw new BadValue(indexes.stream()
                .flatMap(index -> index.lookAlike(column.target(), id).stream())
                .findFirst()
                .map(twin -> TEXTS.text("fault.lookAlike", missing, twin))
                .orElse(missing));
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
