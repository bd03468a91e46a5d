package org.hydraft.sewer.design.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.sewer.design.rules.Corridor;
import org.hydraft.sewer.design.rules.Joint;
import org.hydraft.sewer.design.rules.Laid;
import org.hydraft.sewer.model.layout.Reach;

/**
 * The textbook's method, which goes downstream and never looks back: each reach takes the flattest slope that scours and
 * keeps its cover, and the first size that is then not too full. Where it would get too deep, it starts afresh after a lift.
 */
public final class HandMethod {
    private final List<Corridor> corridors;
    private final List<Laid> entering;
    private final int ceilingMm;
    private final double widestMm;
    private final boolean mayLift;

    private HandMethod(List<Corridor> corridors, List<Laid> entering, boolean mayLift) {
        this.corridors = corridors;
        this.entering = entering;
        this.mayLift = mayLift;
        ceilingMm = entering.stream().mapToInt(Laid::crownEndMm).min().orElse(Integer.MAX_VALUE);
        widestMm = entering.stream().mapToDouble(Laid::diameterMm).max().orElse(0);
    }

    /**
     * By the id of the reach.
     *
     * @throws Refusal with the first reach that cannot be laid
     */
    public static Map<String, Laid> of(Problem problem) {
        Map<String, Laid> design = new HashMap<>();
        for (Reach reach : problem.tree().downstream()) {
            List<Laid> entering = problem.tree().above(reach).stream()
                    .map(each -> design.get(each.id()))
                    .toList();
            HandMethod method = new HandMethod(
                    problem.corridors(reach),
                    entering,
                    problem.rules().settings().isLiftStations());
            design.put(
                    reach.id(),
                    method.lay().orElseThrow(() -> problem.unjoinable(reach, method.widestMm, "handStuck")));
        }
        return design;
    }

    private Optional<Laid> lay() {
        List<Corridor> following = corridors.stream()
                .filter(each ->
                        each.diameterMm() >= widestMm || each.duty().locks().existing())
                .toList();
        return byTheBook(following, ceilingMm)
                .or(() -> afresh(byTheBook(corridors, Integer.MAX_VALUE).stream()))
                .or(() -> following.stream()
                        .flatMap(each -> each.shallowest(ceilingMm).stream())
                        .findFirst())
                .or(() -> afresh(corridors.stream().flatMap(each -> each.shallowest(Integer.MAX_VALUE).stream())));
    }

    private Optional<Laid> afresh(Stream<Laid> ways) {
        return ways.filter(laid -> mayLift && Joint.of(entering, laid).isLift()).findFirst();
    }

    /** Where every size is too full at its flattest, as a locked one may be, the first is laid steeper. */
    private static Optional<Laid> byTheBook(List<Corridor> sizes, int ceilingMm) {
        return sizes.stream()
                .filter(each -> isRoomy(each, ceilingMm))
                .findFirst()
                .or(() -> sizes.stream().findFirst())
                .flatMap(each -> each.shallowest(ceilingMm));
    }

    private static boolean isRoomy(Corridor corridor, int ceilingMm) {
        int coveringFallMm =
                Math.min(ceilingMm, corridor.starts().high()) - corridor.ends().high();
        return Math.max(coveringFallMm, corridor.fallMm(corridor.slopes().scouring()))
                >= corridor.falls().low();
    }
}
