package org.hydraft.documents.specification;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;

/**
 * Something to be bought, and how much of it.
 *
 * @param section the heading that it stands under, such as a network; sources that give the same words share it
 * @param size puts items of one kind in rising order: a diameter, a volume
 * @param description its name and what it must be able to do
 * @param type its type, mark or standard
 * @param unitMassKg of one piece or metre; null if it is not known
 */
public record Item(
        Text section,
        Kind kind,
        double size,
        Text description,
        Text type,
        String code,
        String supplier,
        Unit unit,
        double quantity,
        @Nullable Double unitMassKg,
        Text note) {

    /** In the order of a section. */
    public enum Kind {
        EQUIPMENT,
        PRECAST,
        VALVE,
        OTHER,
        PIPE,
        INSULATION,
        MATERIAL
    }

    public Item {
        if (!Double.isFinite(quantity) || quantity < 0) {
            throw new IllegalArgumentException("The quantity of " + description.in(Language.EN) + " is " + quantity);
        }
    }

    public static Item of(Text section, Kind kind, Text description, double quantity, Unit unit) {
        return new Item(section, kind, 0, description, Text.EMPTY, "", "", unit, quantity, null, Text.EMPTY);
    }

    public Item ofType(Text mark, double ofSize) {
        return new Item(section, kind, ofSize, description, mark, code, supplier, unit, quantity, unitMassKg, note);
    }

    public Item from(String maker, String productCode) {
        return new Item(section, kind, size, description, type, productCode, maker, unit, quantity, unitMassKg, note);
    }

    public Item weighing(@Nullable Double massKg) {
        return new Item(section, kind, size, description, type, code, supplier, unit, quantity, massKg, note);
    }

    public Item noting(Text remark) {
        return new Item(section, kind, size, description, type, code, supplier, unit, quantity, unitMassKg, remark);
    }

    Item inQuantity(double sum) {
        return new Item(section, kind, size, description, type, code, supplier, unit, sum, unitMassKg, note);
    }
}
