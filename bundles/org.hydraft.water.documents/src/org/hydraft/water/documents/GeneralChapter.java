package org.hydraft.water.documents;

import static org.hydraft.water.documents.Words.amount;
import static org.hydraft.water.documents.Words.say;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.water.model.balance.RingPipe;
import org.hydraft.water.model.demand.TownResult;
import org.hydraft.water.model.network.Reservoir;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.model.structures.ReservoirResult;
import org.hydraft.water.model.structures.StationResult;
import org.hydraft.water.model.structures.TowerResult;
import org.hydraft.water.sheets.WaterFigures;

/** What is designed, of what it consists, and the main figures. */
public final class GeneralChapter implements Chapter {
    private record Indicator(Text name, Unit unit, @Nullable Number value) {}

    @Override
    public void write(GeneratorContext context, Note note) {
        Calculation calculation = context.calculation();
        note.useWords(Words.TEXTS);
        List<PipeDesign> pipes = calculation.results(PipeDesign.TABLE);
        if (pipes.isEmpty() && calculation.results(TownResult.TABLE).isEmpty()) {
            return;
        }
        note.chapter(say("general"));
        note.paragraph(say("general.basis", note.cite(say("norm")), note.cite(say("book"))), scheme(calculation));
        if (!pipes.isEmpty()) {
            DoubleSummaryStatistics ground = calculation.rows(WaterNode.class).stream()
                    .flatMapToDouble(node -> calculation.survey().findGroundM(node).stream())
                    .summaryStatistics();
            long rings = calculation.results(RingPipe.TABLE).stream()
                    .map(RingPipe::id)
                    .distinct()
                    .count();
            note.paragraph(
                    say("general.network", calculation.rows(WaterNode.class).size(), pipes.size(), rings),
                    Words.sayIf(ground.getCount() > 0, "general.ground", ground.getMin(), ground.getMax()));
        }
        note.table(
                NoteTable.of(
                                say("general.indicators"),
                                indicators(calculation).stream()
                                        .filter(each -> each.value() != null)
                                        .toList())
                        .text(say("general.indicator"), Indicator::name)
                        .text(say("general.value"), GeneralChapter::valueOf),
                say("general.indicators.intro", note.nextTable()));
        new Figures(context, note).addNetwork("plan", WaterFigures::plan);
    }

    private static Text valueOf(Indicator indicator) {
        Number value = indicator.value();
        return value == null ? Text.EMPTY : amount(value.doubleValue(), indicator.unit());
    }

    private static Text scheme(Calculation calculation) {
        return Text.join(
                " ",
                Stream.of(
                                calculation
                                        .single(Station.class)
                                        .map(station -> say(
                                                calculation
                                                                .rows(Reservoir.class)
                                                                .isEmpty()
                                                        ? "general.station"
                                                        : "general.stationAndReservoirs",
                                                station.getNode().getId())),
                                calculation
                                        .single(Tower.class)
                                        .map(Tower::getNode)
                                        .map(node -> say("general.tower", node.getId())))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private static List<Indicator> indicators(Calculation calculation) {
        List<Indicator> all = new ArrayList<>();
        for (TownResult town : calculation.results(TownResult.TABLE)) {
            all.add(new Indicator(
                    say("main.population"),
                    Words.WHOLE,
                    calculation.rows(Zone.class).stream()
                            .mapToDouble(Zone::getPopulation)
                            .sum()));
            all.add(new Indicator(say("main.averageDay"), Unit.M3PD, town.averageM3pd()));
            all.add(new Indicator(say("main.maximumDay"), Unit.M3PD, town.maxM3pd()));
            all.add(new Indicator(say("main.year"), Unit.M3, town.annualM3()));
            all.add(new Indicator(say("main.peak"), Unit.LPS, town.peakLps()));
            all.add(new Indicator(say("main.fire"), Unit.LPS, town.fireLps()));
        }
        List<PipeDesign> pipes = calculation.results(PipeDesign.TABLE);
        if (!pipes.isEmpty()) {
            all.add(new Indicator(
                    say("main.length"),
                    Unit.M.withDecimals(0),
                    pipes.stream()
                            .mapToDouble(pipe -> pipe.lengthM() * pipe.lines())
                            .sum()));
            DoubleSummaryStatistics sizes =
                    pipes.stream().mapToDouble(PipeDesign::diameterMm).summaryStatistics();
            all.add(new Indicator(say("main.smallest"), Unit.MM, sizes.getMin()));
            all.add(new Indicator(say("main.largest"), Unit.MM, sizes.getMax()));
        }
        for (StationResult station : calculation.results(StationResult.TABLE)) {
            all.add(new Indicator(say("main.stationFlow"), Unit.LPS, station.flowLps()));
            all.add(new Indicator(say("main.stationHead"), Unit.M, station.headM()));
        }
        for (TowerResult tower : calculation.results(TowerResult.TABLE)) {
            all.add(new Indicator(say("main.tower"), Unit.M3, tower.totalM3()));
            all.add(new Indicator(say("main.towerHeight"), Unit.M, tower.heightM()));
        }
        calculation
                .results(ReservoirResult.TABLE)
                .forEach(tanks -> all.add(new Indicator(say("main.reservoirs"), Unit.M3, tanks.totalM3())));
        return all;
    }
}
