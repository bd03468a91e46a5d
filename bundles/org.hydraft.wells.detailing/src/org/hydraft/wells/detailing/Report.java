package org.hydraft.wells.detailing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.chambers.BoxChamber;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Landmark;
import org.hydraft.core.results.Severity;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.detail.Part;
import org.hydraft.wells.model.detail.Part.Basis;
import org.hydraft.wells.model.detail.WellDesign;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.layout.Attachment;
import org.hydraft.wells.model.layout.Place;
import org.hydraft.wells.model.layout.Site;
import org.hydraft.wells.model.results.CrossingResult;
import org.hydraft.wells.model.results.PartResult;
import org.hydraft.wells.model.results.TotalResult;
import org.hydraft.wells.model.results.WellResult;

/** Writes the tables of the wells, and says what their figures rest on. */
final class Report {
    private Report() {}

    static void write(SolverContext context, Detailing detailing, List<CrossingResult> crossings) {
        List<DetailedWell> wells = detailing.wells();
        List<WellResult> rows = wells.stream().map(Report::row).toList();
        context.add(WellResult.TABLE, rows);
        context.add(CrossingResult.TABLE, crossings);
        context.give(
                Landmark.ALL,
                Landmark.All.of(Stream.concat(
                                rows.stream().map(WellResult::landmarks),
                                crossings.stream().map(CrossingResult::landmarks))
                        .flatMap(List::stream)));
        context.add(
                PartResult.TABLE,
                wells.stream()
                        .flatMap(well -> well.parts().stream()
                                .map(each -> new PartResult(
                                        well.id() + "/" + each.part().mark(),
                                        well.id(),
                                        each.part().mark(),
                                        each.count(),
                                        each.part().massKg())))
                        .toList());
        context.add(
                TotalResult.TABLE,
                detailing.totals().stream()
                        .map(each -> new TotalResult(
                                each.part().mark(),
                                each.count(),
                                each.part().massKg(),
                                each.massKg(),
                                each.part().basis().code(),
                                each.part().catalogue()))
                        .toList());
        if (!wells.isEmpty()) {
            reportBasis(context, detailing);
            context.summarise(Words.say(
                    "summary",
                    wells.size(),
                    wells.stream().filter(well -> well.site().hydrant()).count(),
                    wells.stream().mapToInt(well -> valves(well.site())).sum(),
                    detailing.types().size()));
        }
    }

    private static int valves(Site site) {
        return (int)
                site.legs().stream().filter(leg -> leg.has(DeviceKind.VALVE)).count();
    }

    private static WellResult row(DetailedWell well) {
        Site site = well.site();
        Place place = site.place();
        WellDesign design = well.design();
        boolean atNode = place.isNode();
        String devices = site.legs().stream()
                .flatMap(leg -> leg.devices().stream())
                .map(Attachment::kind)
                .filter(kind -> kind != DeviceKind.VALVE)
                .distinct()
                .sorted()
                .map(DeviceKind::getLiteral)
                .collect(Collectors.joining("; "));
        return new WellResult(
                site.id(),
                atNode ? place.node() : null,
                atNode ? null : place.pipe(),
                site.hydrant(),
                design.stack().depthMm() / 1000.0,
                atNode ? null : Double.valueOf(place.distanceM()),
                atNode ? null : Integer.valueOf(place.line()),
                place.at().xM(),
                place.at().yM(),
                place.groundM(),
                place.groundM() + design.riseMm() / 1000.0,
                design.pipeDepthMm() / 1000.0,
                well.arms().get(0).spec().dnMm(),
                valves(site),
                devices,
                design.number(),
                design.chamber().plan().id(),
                design.stack().workingHeightMm() / 1000.0,
                design.stack().neckMm() / 1000.0,
                design.castM3(false),
                design.castM3(true));
    }

    private static void reportBasis(SolverContext context, Detailing detailing) {
        List<Count> totals = detailing.totals();
        marks(totals, part -> part.basis() == Basis.ALLOWANCE)
                .forEach((catalogue, marks) -> context.report(Words.found(
                        Severity.WARNING,
                        catalogue.isEmpty() ? "allowance" : "missing_sizes",
                        ElementRef.wholeTable(catalogue),
                        marks,
                        catalogue)));
        marks(
                        totals,
                        part -> part.basis() == Basis.UNLISTED
                                && !part.catalogue().isEmpty())
                .forEach((catalogue, marks) -> context.report(Words.found(
                        Severity.NOTE, "missing_rows", ElementRef.wholeTable(catalogue), marks, catalogue)));
        marks(totals, part -> part.basis() == Basis.UNCONFIRMED)
                .forEach((catalogue, marks) -> context.report(
                        Words.found(Severity.NOTE, "unconfirmed", ElementRef.wholeTable(catalogue), marks, catalogue)));
        List<String> boxes = detailing.wells().stream()
                .map(DetailedWell::design)
                .filter(design -> design.castLayers().stream().anyMatch(layer -> !layer.confirmed()))
                .map(design -> design.chamber().plan().label())
                .distinct()
                .sorted()
                .toList();
        if (!boxes.isEmpty()) {
            context.report(Words.found(
                    Severity.NOTE, "assumed_walls", ElementRef.wholeTable(BoxChamber.CATALOGUE.name()), boxes));
        }
        if (Count.withoutMass(totals) > 0) {
            context.report(Words.found(
                    Severity.NOTE,
                    "mass_incomplete",
                    ElementRef.NONE,
                    Count.knownMassKg(totals),
                    Count.withoutMass(totals),
                    totals.size()));
        }
    }

    /** By their catalogue. */
    private static Map<String, List<String>> marks(List<Count> totals, Predicate<Part> wanted) {
        return totals.stream()
                .map(Count::part)
                .filter(wanted)
                .collect(Collectors.groupingBy(
                        Part::catalogue, TreeMap::new, Collectors.mapping(Part::mark, Collectors.toList())));
    }
}
