package org.hydraft.drawing.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Inputs;
import org.hydraft.drawing.settings.PaperSize;
import org.hydraft.drawing.settings.SheetFormat;
import org.hydraft.drawing.settings.SheetSettings;

/**
 * What the project fixes for one drawing: its row of {@code sheet_formats}, else the settings.
 *
 * @param source the row or the setting that a fault of the scale is told against
 */
public record PageFormat(
        Optional<Paper> paper, Paper largest, Optional<Scale> scale, Optional<Scale> verticalScale, ElementRef source) {
    /** Which settings give the scales. */
    public enum Kind {
        PLAN,
        PROFILE,
        OTHER
    }

    public static PageFormat of(Inputs inputs, String id, Kind kind) {
        SheetSettings settings = inputs.settings(SheetSettings.class);
        Optional<SheetFormat> row = inputs.rows(SheetFormat.class).stream()
                .filter(each -> id.equals(each.getId()))
                .findFirst();
        Optional<Double> general =
                switch (kind) {
                    case PLAN -> Optional.ofNullable(settings.getPlanScale());
                    case PROFILE -> Optional.ofNullable(settings.getProfileScale());
                    case OTHER -> Optional.empty();
                };
        return new PageFormat(
                row.flatMap(each -> paperOf(each.getPaper())).or(() -> paperOf(settings.getPaper())),
                paperOf(settings.getLargestPaper()).orElse(Paper.A1),
                row.map(SheetFormat::getScale).or(() -> general).map(Scale::new),
                row.map(SheetFormat::getVerticalScale)
                        .or(() -> Optional.ofNullable(settings.getProfileVerticalScale()))
                        .map(Scale::new),
                row.map(ElementRef::of)
                        .orElse(ElementRef.setting(kind == Kind.PLAN ? "sheets.plan_scale" : "sheets.profile_scale")));
    }

    private static Optional<Paper> paperOf(PaperSize size) {
        return all().filter(paper -> paper.name().replace('×', 'x').equals(size.getLiteral()))
                .findFirst();
    }

    private static Stream<Paper> all() {
        return Stream.concat(Paper.BASIC.stream(), Paper.LONG.stream())
                .sorted(Comparator.comparingDouble(Paper::areaMm2));
    }

    /** To choose from, the smallest first: the fixed one, or from A3 to the largest allowed. Never empty. */
    public List<Paper> papers(boolean longToo) {
        if (paper.isPresent() || largest.equals(Paper.A4)) {
            return List.of(paper.orElse(largest));
        }
        return all().filter(each -> !each.equals(Paper.A4) && fitsPlotter(each))
                .filter(each -> longToo || Paper.BASIC.contains(each) || each.equals(largest))
                .toList();
    }

    private boolean fitsPlotter(Paper each) {
        return each.areaMm2() <= largest.areaMm2() && each.heightMm() <= largest.heightMm();
    }
}
