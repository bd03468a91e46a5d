package org.hydraft.drain.siphons.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.drain.model.SiphonSize;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.Siphon;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.DrainSettings;
import org.hydraft.hydraulics.loss.FullPipe;

/** The first guess of the flows, and the pipes that it asks for. */
public record FirstSizes(DrainSettings settings, List<SiphonSize> sizes) {
    /** @throws Refusal if the catalogue is empty or has a size that cannot be */
    public static FirstSizes of(Inputs inputs) {
        List<SiphonSize> sizes = inputs.catalogue(SiphonSize.CATALOGUE).stream()
                .sorted(Comparator.comparingDouble(SiphonSize::innerDiameterMm))
                .toList();
        if (sizes.isEmpty()
                || sizes.stream()
                        .anyMatch(size ->
                                size.innerDiameterMm() <= 0 || size.innerDiameterMm() >= size.outerDiameterMm())) {
            throw Refusal.badInput(Fault.of(
                    ElementRef.wholeTable(SiphonSize.CATALOGUE.name()),
                    "",
                    Messages.of(FirstSizes.class).text("badSizes")));
        }
        return new FirstSizes(inputs.settings(DrainSettings.class), sizes);
    }

    public double flowLps(Aquifer aquifer, Well well) {
        return Objects.requireNonNullElse(
                settings.getFirstFlowLps(), settings.getFirstFlowShare() * aquifer.capacityLps(well));
    }

    public double[] pipeFlowsLps(WellField field) {
        return field.gathered(well -> flowLps(field.aquifer(), field.well(well)));
    }

    /** The least size that keeps to the velocity, else the largest. */
    public SiphonSize carrying(double flowLps, double velocityMps) {
        return sizes.stream()
                .filter(size -> FullPipe.velocityMps(flowLps / 1000, size.innerDiameterMm() / 1000) <= velocityMps)
                .findFirst()
                .orElse(sizes.get(sizes.size() - 1));
    }

    /** With a bore for each pipe that has none. */
    public WellField sized(WellField field) {
        double[] flowsLps = pipeFlowsLps(field);
        List<Well> wells = new ArrayList<>(field.wells());
        for (int i = 0; i < flowsLps.length; i++) {
            if (field.well(i).pipe().boreMm() == Siphon.UNSIZED) {
                wells.set(
                        i,
                        field.well(i)
                                .withBore(carrying(flowsLps[i], settings.getSiphonVelocityMps())
                                        .innerDiameterMm()));
            }
        }
        return new WellField(field.aquifer(), wells, field.chambers());
    }
}
