package org.hydraft.drain.siphons.structure;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.DrainFactory;
import org.hydraft.drain.model.results.BoreholeResult;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.PumpingResult;
import org.hydraft.drain.siphons.input.FirstSizes;

/** Lays the siphons, and sizes the wells, the chambers and their pumps. */
public final class StructureSolver implements Solver {
    @Override
    public void solve(SolverContext context) {
        context.result(SolvedField.KEY).ifPresent(solved -> {
            FirstSizes first = FirstSizes.of(context);
            Map<String, Collector> rows =
                    context.rows(Collector.class).stream().collect(Collectors.toMap(Collector::getId, row -> row));
            Siphons siphons = new Siphons(context, solved);
            Map<String, CollectorResult> levels = context.resultsById(CollectorResult.TABLE, "");
            Set<Finding> once = new LinkedHashSet<>();
            for (int i = 0; i < solved.field().chambers().size(); i++) {
                String id = solved.field().chambers().get(i).id();
                // The chamber of a line that is not adopted has no row, and so all the defaults.
                Collector row = rows.getOrDefault(id, DrainFactory.eINSTANCE.createCollector());
                if (!solved.field().branchesOf(i).isEmpty()) {
                    double crownM = siphons.lay(i, row.getCrownM());
                    PumpingStation station = new PumpingStation(
                            context, first, solved.field(), i, row, Objects.requireNonNull(levels.get(id)));
                    context.add(PumpingResult.TABLE, List.of(station.design(crownM)));
                    station.remarks().stream()
                            .filter(remark ->
                                    once.stream().noneMatch(told -> told.rule().equals(remark.rule())))
                            .forEach(once::add);
                }
            }
            once.forEach(context::report);
            context.add(
                    BoreholeResult.TABLE,
                    IntStream.range(0, solved.field().wells().size())
                            .mapToObj(well -> Boreholes.of(context, first, solved, well, siphons.crownM(well)))
                            .toList());
        });
    }
}
