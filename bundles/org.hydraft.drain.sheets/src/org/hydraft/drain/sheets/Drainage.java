package org.hydraft.drain.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drain.model.SiphonSize;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.DrainSettings;
import org.hydraft.drain.model.results.BoreholeResult;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.PumpingResult;
import org.hydraft.drawing.display.Decimals;

/** A calculated drainage, as its documents read it. Wells and chambers go by their places in the field. */
public final class Drainage {
    private final Calculation calculation;
    private final SolvedField solved;
    private final Map<String, BoreholeResult> boreholes;
    private final Map<String, CollectorResult> levels;
    private final Map<String, PumpingResult> stations;

    private Drainage(Calculation calculation, SolvedField solved) {
        this.calculation = calculation;
        this.solved = solved;
        boreholes = calculation.resultsById(BoreholeResult.TABLE, "");
        levels = calculation.resultsById(CollectorResult.TABLE, "");
        stations = calculation.resultsById(PumpingResult.TABLE, "");
    }

    /** Empty unless there are wells, and they have been calculated to the end. */
    public static Optional<Drainage> of(Calculation calculation) {
        return calculation
                .result(SolvedField.KEY)
                .map(solved -> new Drainage(calculation, solved))
                .filter(drainage -> !drainage.boreholes.isEmpty());
    }

    public Calculation calculation() {
        return calculation;
    }

    public SolvedField solved() {
        return solved;
    }

    public WellField field() {
        return solved.field();
    }

    public DrainSettings settings() {
        return calculation.settings(DrainSettings.class);
    }

    public List<Integer> wells() {
        return IntStream.range(0, field().wells().size()).boxed().toList();
    }

    /** Those that have wells. */
    public List<Integer> chambers() {
        return IntStream.range(0, field().chambers().size())
                .filter(each -> stations.containsKey(chamber(each).id()))
                .boxed()
                .toList();
    }

    public Chamber chamber(int chamber) {
        return field().chambers().get(chamber);
    }

    public BoreholeResult borehole(int well) {
        return Objects.requireNonNull(boreholes.get(field().well(well).id()));
    }

    public CollectorResult levels(int chamber) {
        return Objects.requireNonNull(levels.get(chamber(chamber).id()));
    }

    public PumpingResult station(int chamber) {
        return Objects.requireNonNull(stations.get(chamber(chamber).id()));
    }

    public Optional<SiphonSize> size(double boreMm) {
        return SiphonSize.ofBore(calculation.catalogue(SiphonSize.CATALOGUE), boreMm);
    }

    public double outerMm(double boreMm) {
        return size(boreMm).map(SiphonSize::outerDiameterMm).orElse(boreMm);
    }

    /** Outer diameter and wall; the bore for a size that is not in the catalogue. */
    public Text sizeText(double boreMm) {
        Messages texts = Messages.of(Drainage.class);
        return size(boreMm)
                .map(size -> texts.text(
                        "size",
                        Decimals.brief(size.outerDiameterMm()),
                        Decimals.fixed((size.outerDiameterMm() - boreMm) / 2, 1)))
                .orElseGet(() -> texts.text("bore", Decimals.brief(boreMm)));
    }
}
