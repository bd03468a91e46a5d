package org.hydraft.building.sprinklers;

import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.building.model.Storeys;
import org.hydraft.building.model.norms.HeadType;
import org.hydraft.building.model.systems.HeadKind;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.building.model.systems.Storey;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.hydraulics.pressure.NotConverged;

/** Designs each section of sprinklers or drenchers. */
public final class SprinklerSolver implements Solver {
    private static final Messages TEXTS = Messages.of(SprinklerSolver.class);

    @Override
    public void solve(SolverContext context) {
        if (context.rows(SprinklerNode.class).isEmpty()) {
            return;
        }
        for (Section section : Sections.of(context)) {
            try {
                solve(context, section);
            } catch (NotConverged unsettled) {
                throw Refusal.noSolution(section.scope().fault("inlet", TEXTS.text("noSolution")));
            }
        }
    }

    private static void solve(SolverContext context, Section section) {
        section.scope().showInherited(context);
        List<int[]> places = places(context, section);
        if (places.isEmpty() || places.get(0).length == 0) {
            throw Refusal.badInput(section.scope().fault("inlet", TEXTS.text("noOpenHead")));
        }
        Double givenM = section.values().getInletHeadM();
        List<HeadType> types = context.catalogue(HeadType.CATALOGUE);
        double allowedM = givenM != null
                ? givenM
                : IntStream.of(section.heads())
                        .mapToDouble(
                                head -> HeadType.of(section.nodes().get(head).getKFactor(), types)
                                        .maxHeadM())
                        .min()
                        .orElseThrow();
        Sizer.Design design = new Sizer(section, places, context.progress()).design(allowedM);
        Solution solution = Solution.at(
                section,
                section.resistances(design.sizes()),
                design.worst().heads(),
                givenM == null ? design.worst().requiredHeadM() : givenM);
        new SectionReport(context, section, design, solution).write();
        new SupplyReport(context, section, design)
                .write(solution, isSearched(section) ? Integer.valueOf(places.size()) : null);
    }

    private static boolean isSearched(Section section) {
        return section.values().getKind() == HeadKind.SPRINKLER
                && section.values().getDesignAreaM2() != null;
    }

    private static List<int[]> places(SolverContext context, Section section) {
        if (isSearched(section)) {
            Storeys storeys = Storeys.of(
                    context.rows(Storey.class), section.values().getInlet().getBuilding());
            return DesignAreas.of(section, section.values().getDesignAreaM2(), storeys);
        }
        boolean allOpen = section.values().getKind() == HeadKind.DRENCHER;
        return List.of(IntStream.of(section.heads())
                .filter(head -> allOpen || section.nodes().get(head).isOpen())
                .toArray());
    }
}
