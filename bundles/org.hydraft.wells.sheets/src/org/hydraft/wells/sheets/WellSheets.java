package org.hydraft.wells.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Pages;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.input.Crossing;
import org.hydraft.wells.model.results.CrossingResult;
import org.hydraft.wells.model.results.ThrustResult;

/** The sheets that wells add to the set of the water supply. */
public final class WellSheets implements SheetSource {
    @Override
    public List<Page> pages(SheetContext context) {
        return context.calculation()
                .result(Detailing.KEY)
                .filter(detailing -> !detailing.wells().isEmpty())
                .map(detailing -> pages(context, detailing))
                .orElse(List.of());
    }

    private static List<Page> pages(SheetContext context, Detailing detailing) {
        Positions positions = new Positions(context.generator());
        WellTables tables = new WellTables(detailing, positions);
        List<Supplier<List<Page>>> sheets = new ArrayList<>();
        sheets.add(() -> new DetailingScheme(detailing, positions).pages(context));
        detailing.types().forEach(alike -> sheets.add(() -> WellPage.of(context, alike, positions)));
        Map<String, CrossingResult> crossed = context.calculation().resultsById(CrossingResult.TABLE, "");
        List<Crossing> crossings = context.calculation().rows(Crossing.class);
        for (Crossing crossing : crossings) {
            Optional.ofNullable(crossed.get(crossing.getId()))
                    .ifPresent(result -> sheets.add(() -> new CrossingSheet(crossing, result, detailing)
                            .pages(context, crossings.indexOf(crossing) + 1)));
        }
        sheets.add(() -> Pages.of(context, "wells-table", Words.say("title.table"), tables.wells()));
        sheets.add(() -> Pages.of(context, "wells-parts", Words.say("title.byWell"), tables.byWell()));
        List<Block> inGround = tables.inGround(context.calculation().results(ThrustResult.TABLE));
        if (!inGround.isEmpty()) {
            sheets.add(() -> Pages.of(context, "wells-bends", Words.say("title.inGround"), inGround));
        }
        return sheets.parallelStream()
                .flatMap(sheet -> {
                    context.progress().checkCancelled();
                    return sheet.get().stream();
                })
                .toList();
    }
}
