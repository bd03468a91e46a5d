package org.hydraft.dam.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.results.SegmentResult;
import org.hydraft.dam.model.works.AxisProfile;
import org.hydraft.dam.model.works.AxisProfile.Stretch;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.profile.BandRow;
import org.hydraft.drawing.profile.Level;
import org.hydraft.drawing.profile.Profile;

/** The profile along the axis, with the working heights and the volume of each segment. */
public final class AxisSection {
    private static final Messages TEXTS = Messages.of(AxisSection.class);

    private AxisSection() {}

    public static Optional<Profile> of(Calculation calculation) {
        return calculation
                .result(AxisProfile.KEY)
                .map(axis -> of(axis, calculation.resultsById(SegmentResult.TABLE, "")));
    }

    private static Profile of(AxisProfile axis, Map<String, SegmentResult> volumes) {
        double crestM = axis.crestM().orElse(0);
        Profile profile =
                new Profile("dam-profile", TEXTS.text(axis.crestM().isPresent() ? "profile" : "relativeProfile"));
        profile.station(axis.stretches().get(0).element(), 0, Text.of("0"));
        List<Level> heights = new ArrayList<>();
        List<BandRow.Span> fills = new ArrayList<>();
        List<BandRow.Span> cuts = new ArrayList<>();
        double atM = 0;
        for (Stretch stretch : axis.stretches()) {
            double endM = atM + stretch.lengthM();
            Level start = new Level(atM, stretch.startHeightM());
            if (heights.isEmpty() || !heights.get(heights.size() - 1).equals(start)) {
                heights.add(start);
            }
            heights.add(new Level(endM, stretch.endHeightM()));
            profile.station(stretch.element(), endM, Text.of(stretch.id()));
            SegmentResult volume = Objects.requireNonNull(volumes.get(stretch.id()));
            fills.add(span(atM, endM, volume.fillM3()));
            cuts.add(span(atM, endM, volume.cutM3()));
            atM = endM;
        }
        List<Level> ground = heights.stream()
                .map(height -> new Level(height.distanceM(), crestM - height.levelM()))
                .toList();
        List<Level> crest = List.of(new Level(0, crestM), new Level(atM, crestM));
        return profile.line(TEXTS.text("crest"), crest, Pens.GROUND)
                .line(TEXTS.text("ground"), ground, Pens.ZONES.colour(Pen.BROWN))
                .row(new BandRow.Levels(TEXTS.text("row.crest"), crest))
                .row(new BandRow.Levels(TEXTS.text("row.ground"), ground))
                .row(new BandRow.Levels(TEXTS.text("row.height"), heights))
                .row(new BandRow.Spans(TEXTS.text("row.fill"), fills))
                .row(new BandRow.Spans(TEXTS.text("row.cut"), cuts))
                .row(new BandRow.Distances(TEXTS.text("row.distance")))
                .row(new BandRow.Names(TEXTS.text("row.segment")));
    }

    private static BandRow.Span span(double fromM, double toM, double volumeM3) {
        return new BandRow.Span(fromM, toM, volumeM3 > 0 ? Decimals.fixed(volumeM3, 0) : Text.EMPTY);
    }
}
