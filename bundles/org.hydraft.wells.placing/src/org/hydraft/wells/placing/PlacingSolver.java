package org.hydraft.wells.placing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PipeSize;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.wells.model.input.Crossing;
import org.hydraft.wells.model.input.Device;
import org.hydraft.wells.model.input.Well;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.layout.Layout;
import org.hydraft.wells.model.layout.PipeKind;
import org.hydraft.wells.model.results.SectionResult;

/** Places the wells that the norm asks for round those of the engineer, and finds the repair sections. */
public final class PlacingSolver implements Solver {
    @Override
    public void solve(SolverContext context) {
        boolean auto = context.settings(WellSettings.class).isAuto();
        boolean asked = auto
                || !context.rows(Well.class).isEmpty()
                || !context.rows(Crossing.class).isEmpty();
        if (!asked || context.results(PipeDesign.TABLE).isEmpty()) {
            return;
        }
        Net net = new NetReader(context).read();
        List<Fault> faults = new ArrayList<>();
        new GivenWells(net, faults).place(context.rows(Well.class), context.rows(Device.class));
        Crossings crossings = new Crossings(context, net, faults);
        crossings.place();
        Refusal.ifAny(faults);
        Hydrants hydrants = new Hydrants(context, net);
        Protection protection = new Protection(context, net);
        if (auto) {
            place(net, hydrants, protection, context.progress());
        }
        LayoutWriter.number(net.posts());
        List<String> bare = net.nodes.values().stream()
                .filter(node -> Valves.needsWell(node) && !node.well)
                .map(Post::label)
                .toList();
        boolean whole = bare.isEmpty();
        reportSections(context, RepairSection.of(net), whole);
        hydrants.check(whole);
        if (whole) {
            protection.checkServices();
        } else {
            context.report(Words.note("not_whole", ElementRef.setting("wells.auto"), bare.size(), bare.get(0)));
        }
        reportUnknownPipes(context, net);
        context.give(Layout.KEY, new LayoutWriter(context, net).write(crossings, whole));
    }

    private static void place(Net net, Hydrants hydrants, Protection protection, Progress progress) {
        Valves valves = new Valves(net);
        List<Runnable> rules = List.of(
                valves::placeAtNodes,
                valves::placeOnMains,
                protection::placeSurgeDevices,
                protection::placeServices,
                hydrants::place,
                valves::placeByHydrants,
                protection::separateServices,
                () -> Outlets.place(net),
                protection::placeExpansionJoints);
        for (Runnable rule : rules) {
            progress.checkCancelled();
            rule.run();
        }
    }

    private static void reportSections(SolverContext context, List<RepairSection> sections, boolean whole) {
        Dependants dependants = new Dependants(sections);
        OutletSizes sizes = new OutletSizes(context);
        List<SectionResult> rows = new ArrayList<>();
        for (RepairSection section :
                sections.stream().filter(RepairSection::isListed).toList()) {
            String id = Integer.toString(rows.size() + 1);
            sizes.size(section, id, whole);
            List<End> valves = section.boundary().stream()
                    .filter(end -> !end.post.structure)
                    .toList();
            rows.add(new SectionResult(
                    id,
                    section.hydrants(),
                    valves.size(),
                    section.lengthM(),
                    list(section.spans().stream().map(span -> span.line.id())),
                    list(valves.stream().map(end -> end.post.name)),
                    dependants.nodes(section),
                    dependants.hydrants(section)));
            if (section.hydrants() > Valves.MOST_HYDRANTS) {
                context.report(
                        Words.warning("section_hydrants", section.ref(), id, section.hydrants(), Valves.MOST_HYDRANTS)
                                .measuring(section.hydrants(), Valves.MOST_HYDRANTS, Unit.PCS)
                                .under(Clauses.norm("8.10")));
            }
            if (whole && Valves.isLongMain(section)) {
                context.report(Words.warning("section_length", section.ref(), id, section.lengthM())
                        .measuring(section.lengthM(), Valves.LONGEST_MAIN_M, Unit.M));
            }
        }
        context.add(SectionResult.TABLE, rows);
    }

    private static String list(Stream<String> names) {
        return names.distinct().collect(Collectors.joining("; "));
    }

    private static void reportUnknownPipes(SolverContext context, Net net) {
        List<Text> materials = net.lines().stream()
                .filter(line -> line.spec.kind() == PipeKind.OTHER)
                .map(line -> line.conduit.design.material())
                .distinct()
                .map(Material::nameOf)
                .toList();
        if (!materials.isEmpty()) {
            context.report(Words.warning("no_adapter", ElementRef.wholeTable("water_pipes"), materials));
        }
        List<Text> sizes = net.lines().stream()
                .filter(line -> line.conduit.design.outerDiameterMm() == null)
                .map(line -> Map.entry(line.conduit.design.material(), line.conduit.design.diameterMm()))
                .distinct()
                .map(size -> Words.say("pipe_size", Material.nameOf(size.getKey()), size.getValue()))
                .toList();
        if (!sizes.isEmpty()) {
            context.report(Words.warning("no_outer_diameter", ElementRef.wholeTable(PipeSize.CATALOGUE.name()), sizes));
        }
    }
}
