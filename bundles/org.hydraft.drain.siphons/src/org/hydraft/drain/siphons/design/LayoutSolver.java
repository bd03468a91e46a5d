package org.hydraft.drain.siphons.design;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.drain.model.SiphonSize;
import org.hydraft.drain.model.field.Siphon;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.Borewell;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.WellLine;
import org.hydraft.drain.siphons.input.AquiferReader;
import org.hydraft.drain.siphons.input.FieldReader;
import org.hydraft.drain.siphons.input.FirstSizes;

/** Gives the field that is to be solved: the rows with their pipes sized, and the layouts of the lines that have no rows. */
public final class LayoutSolver implements Solver {
    private static final Messages TEXTS = Messages.of(LayoutSolver.class);

    @Override
    public void solve(SolverContext context) {
        List<WellLine> lines = context.rows(WellLine.class);
        if (lines.isEmpty()
                && context.rows(Borewell.class).isEmpty()
                && context.rows(Collector.class).isEmpty()) {
            return;
        }
        FirstSizes first = FirstSizes.of(context);
        WellField read = FieldReader.read(context, AquiferReader.read(context));
        WellField field = first.sized(read);
        choose(context, read, field);
        if (!lines.isEmpty()) {
            TargetDesign.Offer offer = new TargetDesign(
                            context, field.only(chamber -> chamber.line().isEmpty()), first)
                    .find();
            for (WellLine line : lines) {
                boolean isBuilt = read.chambers().stream()
                        .anyMatch(chamber -> chamber.line().equals(line.getId()));
                WellField laid = new OfferReport(context, first, offer, line).write(isBuilt);
                field = isBuilt ? field : TargetDesign.joined(field, laid, line);
            }
        }
        context.give(WellField.KEY, field);
        Set<String> given = read.wells().stream()
                .filter(well -> well.pipe().boreMm() != Siphon.UNSIZED)
                .map(Well::id)
                .collect(Collectors.toSet());
        List<Double> unconfirmedMm = field.wells().stream()
                .filter(well -> !given.contains(well.id()))
                .flatMap(well -> SiphonSize.ofBore(first.sizes(), well.pipe().boreMm()).stream())
                .filter(size -> !size.confirmed())
                .map(SiphonSize::outerDiameterMm)
                .distinct()
                .sorted()
                .toList();
        if (!unconfirmedMm.isEmpty()) {
            context.report(Finding.of(
                    Severity.NOTE,
                    "drain.unconfirmed_size",
                    ElementRef.wholeTable(SiphonSize.CATALOGUE.name()),
                    TEXTS.text("unconfirmedSizes", unconfirmedMm)));
        }
    }

    private static void choose(SolverContext context, WellField read, WellField sized) {
        for (int i = 0; i < read.wells().size(); i++) {
            Siphon pipe = sized.well(i).pipe();
            if (read.well(i).pipe().boreMm() == Siphon.UNSIZED) {
                context.choose(new Choice(pipe.ref(), "inner_diameter_mm", Numbers.exact(pipe.boreMm())));
            }
        }
        context.rows(Borewell.class).stream()
                .filter(well -> well.getFilterLengthM() == null)
                .forEach(well -> context.choose(Choice.of(
                        well, "filter_length_m", Math.round(read.aquifer().filterLengthM() * 1000) / 1000.0)));
    }
}
