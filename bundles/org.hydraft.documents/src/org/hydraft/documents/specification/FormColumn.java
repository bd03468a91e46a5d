package org.hydraft.documents.specification;

import java.util.Locale;
import java.util.Optional;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;

/** The columns of form 1 of GOST 21.110, which the workbook and the sheets share. */
enum FormColumn {
    POSITION(20),
    DESCRIPTION(130),
    TYPE(60),
    CODE(35),
    SUPPLIER(45),
    UNIT(20),
    QUANTITY(20),
    MASS(25),
    NOTE(40);

    static final double HEADER_HEIGHT_MM = 32;
    static final double ROW_HEIGHT_MM = 8;
    private static final int DECIMALS = 2;

    private final double widthMm;

    FormColumn(double widthMm) {
        this.widthMm = widthMm;
    }

    double widthMm() {
        return widthMm;
    }

    Text heading() {
        return Messages.of(FormColumn.class).text(name().toLowerCase(Locale.ROOT));
    }

    boolean isProse() {
        return this == DESCRIPTION || this == NOTE;
    }

    /** Empty where the cell holds words or nothing. */
    Optional<Double> number(Specification.Line line) {
        Double massKg = line.item().unitMassKg();
        return switch (this) {
            case POSITION -> Optional.of((double) line.position());
            case QUANTITY -> Optional.of(rounded(line.item().quantity()));
            case MASS -> massKg == null ? Optional.empty() : Optional.of(rounded(massKg));
            default -> Optional.empty();
        };
    }

    /** To hundredths, but a small amount keeps two digits. */
    private static double rounded(double value) {
        return Double.parseDouble(
                value < 0.1 ? Numbers.significant(value, DECIMALS) : Numbers.fixed(value, DECIMALS, Language.EN));
    }

    String text(Specification.Line line, Language language) {
        Item item = line.item();
        return switch (this) {
            case DESCRIPTION -> item.description().in(language);
            case TYPE -> item.type().in(language);
            case CODE -> item.code();
            case SUPPLIER -> item.supplier();
            case UNIT -> item.unit().symbol().in(language);
            case NOTE -> item.note().in(language);
            default ->
                number(line)
                        .map(value -> Numbers.exact(value).replace('.', language.decimalMark()))
                        .orElse("");
        };
    }
}
