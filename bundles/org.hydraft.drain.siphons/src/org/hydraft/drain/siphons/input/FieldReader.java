package org.hydraft.drain.siphons.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.Siphon;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.Borewell;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.DrainSettings;
import org.hydraft.drain.model.network.ProtectedArea;
import org.hydraft.drain.model.network.SiphonPipe;
import org.hydraft.drain.model.network.WellLine;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;

/** The wells, pipes and chambers of the tables. */
public final class FieldReader {
    /** All wells are solved at once, in a full matrix. */
    public static final int MOST_WELLS = 3000;

    private static final Messages TEXTS = Messages.of(FieldReader.class);

    private FieldReader() {}

    /**
     * Pipes without a bore are left unsized.
     *
     * @throws Refusal with every fault, each naming its well, pipe, chamber or line
     */
    public static WellField read(Inputs inputs, Aquifer aquifer) {
        List<Fault> faults = new ArrayList<>();
        Connections connections = new Connections(inputs, faults);
        List<Borewell> wells = inputs.rows(Borewell.class);
        if (wells.size() > MOST_WELLS) {
            faults.add(Fault.of(
                    ElementRef.wholeTable("drain_wells"), "", TEXTS.text("tooManyWells", wells.size(), MOST_WELLS)));
        }
        wells.forEach(well -> checkFilter(well, well.getRadiusM(), well.getFilterLengthM(), aquifer, faults));
        inputs.rows(Collector.class).forEach(chamber -> checkChamber(inputs, chamber, faults));
        for (WellLine line : inputs.rows(WellLine.class)) {
            checkFilter(line, line.getRadiusM(), null, aquifer, faults);
            checkLine(inputs, line, faults);
        }
        Refusal.ifAny(faults);
        return new WellField(
                aquifer,
                wells.stream()
                        .map(well -> well(inputs, aquifer, well, connections.pipeFrom(well)))
                        .toList(),
                inputs.rows(Collector.class).stream()
                        .map(chamber -> chamber(inputs, chamber))
                        .toList());
    }

    /** The given level, else the terrain's, else null. */
    public static @Nullable Double groundM(Inputs inputs, @Nullable Double givenM, PlanPoint at) {
        OptionalDouble levelM = inputs.survey().findGroundM(givenM, at);
        return levelM.isPresent() ? Double.valueOf(levelM.getAsDouble()) : null;
    }

    private static void checkFilter(
            Element row, double radiusM, @Nullable Double lengthM, Aquifer aquifer, List<Fault> faults) {
        if (radiusM >= aquifer.influenceRadiusM()) {
            faults.add(Fault.of(row, "radius_m", TEXTS.text("wideWell", row.getId(), aquifer.influenceRadiusM())));
        }
        // Levels such as 61.1 - 50.1 leave a rounding error where no length is left.
        if (lengthM == null && aquifer.filterLengthM() <= 1e-9) {
            faults.add(Fault.of(
                    row,
                    row instanceof Borewell ? "filter_length_m" : "",
                    TEXTS.text("noFilter", row.getId(), aquifer.thicknessM(), aquifer.allowedDrawdownM())));
        }
    }

    private static void checkChamber(Inputs inputs, Collector chamber, List<Fault> faults) {
        if ((chamber.getLevelM() == null) == (chamber.getFlowLps() == null)) {
            faults.add(Fault.of(
                    chamber,
                    "level_m",
                    TEXTS.text(chamber.getLevelM() == null ? "neitherDuty" : "bothDuties", chamber.getId())));
        }
        if (chamber.getSuctionDiameterMm() != null
                && groundM(inputs, chamber.getGroundM(), PlanPoint.of(chamber)) == null) {
            faults.add(Fault.of(chamber, "ground_m", TEXTS.text("noGround", chamber.getId())));
        }
    }

    private static void checkLine(Inputs inputs, WellLine line, List<Fault> faults) {
        double lengthM = line.getCourse().lengthM();
        if (lengthM < 1) {
            faults.add(Fault.of(line, "course", TEXTS.text("shortLine", line.getId())));
        }
        Double spacingM = line.getSpacingM();
        if (spacingM == null && inputs.rows(ProtectedArea.class).isEmpty()) {
            faults.add(Fault.of(line, "spacing_m", TEXTS.text("noSpacing", line.getId())));
        }
        double count = 1
                + Math.ceil(lengthM
                        / (spacingM == null
                                ? inputs.settings(DrainSettings.class).getInfluenceRadiusM()
                                : spacingM));
        if (count > MOST_WELLS) {
            faults.add(Fault.of(line, "spacing_m", TEXTS.text("tooManyWells", count, MOST_WELLS)));
        }
    }

    private static Well well(Inputs inputs, Aquifer aquifer, Borewell well, SiphonPipe pipe) {
        PlanPoint at = PlanPoint.of(well);
        return new Well(
                well.getId(),
                at,
                groundM(inputs, well.getGroundM(), at),
                well.getRadiusM(),
                Objects.requireNonNullElse(well.getFilterLengthM(), aquifer.filterLengthM()),
                new Siphon(
                        pipe.getId(),
                        pipe.getTo().getId(),
                        Polyline.of(pipe),
                        inputs.survey().lengthM(pipe),
                        Objects.requireNonNullElse(pipe.getInnerDiameterMm(), Siphon.UNSIZED)));
    }

    private static Chamber chamber(Inputs inputs, Collector row) {
        PlanPoint at = PlanPoint.of(row);
        boolean isHeld = row.getLevelM() != null;
        return new Chamber(
                row.getId(),
                at,
                groundM(inputs, row.getGroundM(), at),
                isHeld,
                isHeld ? row.getLevelM() : row.getFlowLps(),
                row.getSuctionDiameterMm(),
                row.getLine() == null ? "" : row.getLine().getId());
    }
}
