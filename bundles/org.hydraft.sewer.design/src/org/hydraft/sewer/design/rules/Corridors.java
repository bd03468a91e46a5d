package org.hydraft.sewer.design.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.sewer.model.layout.Place;
import org.hydraft.sewer.model.layout.Reach;

/** The corridors of one reach by rising size, or why there is none. */
public final class Corridors {
    /** Not even an existing pipe is laid deeper. */
    private static final double DEEPEST_M = 100;

    /** Between given inverts and a given slope, as when chosen values were adopted. */
    private static final int FALL_SLACK_MM = 1;

    private final Duty duty;
    private final Duty.Locks locks;
    private final Reach reach;
    private final Rules rules;

    private Corridors(Duty duty, Rules rules) {
        this.duty = duty;
        this.locks = duty.locks();
        this.reach = duty.reach();
        this.rules = rules;
    }

    /** @throws Refusal with the rule in the way, if no size can be laid even with nothing upstream */
    public static List<Corridor> of(Duty duty, Rules rules) {
        return new Corridors(duty, rules).all();
    }

    public static Refusal refusal(Duty duty, Rule rule, Text reason) {
        Text remedy = Messages.of(Corridors.class).text("remedy." + rule.code());
        return Refusal.noSolution(Fault.of(
                duty.reach().element(),
                "",
                Messages.of(Corridors.class).text("refused", duty.reach().id(), rule.code(), reason, remedy)));
    }

    private List<Corridor> all() {
        Double givenMm = locks.diameterMm();
        double leastMm = rules.settings().getMinDiameterMm();
        List<Double> offered = givenMm == null ? rules.diametersMm() : List.of(givenMm);
        List<Double> sizes = offered.stream()
                .filter(size -> size >= leastMm || locks.existing())
                .toList();
        List<Corridor> open =
                sizes.stream().flatMap(size -> open(size).stream()).toList();
        if (!open.isEmpty()) {
            return open;
        }
        double largestMm = offered.get(offered.size() - 1);
        Breach breach = sizes.stream()
                .map(this::obstacle)
                .reduce((earlier, later) ->
                        rank(later) > rank(earlier) || earlier.rule() == Rule.FILLING ? later : earlier)
                .orElse(Breach.of(Rule.DIAMETER, largestMm, leastMm, Unit.MM, largestMm));
        throw refusal(duty, breach.rule(), breach.describe());
    }

    /** The smallest size that is not too full speaks for all, unless a larger gets as far as a crossing. */
    private static int rank(Breach breach) {
        return breach.rule() == Rule.CROSSING ? 1 : 0;
    }

    private Optional<Corridor> open(double diameterMm) {
        if (locks.existing()) {
            return existing(diameterMm);
        }
        Corridor corridor = corridor(diameterMm, rules.settings().getMaxDepthM(), true);
        return hydraulicObstacle(corridor).isEmpty() && isOpen(corridor) ? Optional.of(corridor) : Optional.empty();
    }

    /** Within the rules if it can be; else deeper than they allow; else wherever its inverts put it. */
    private Optional<Corridor> existing(double diameterMm) {
        Corridor strict = corridor(diameterMm, rules.settings().getMaxDepthM(), true);
        if (isOpen(strict)) {
            return Optional.of(strict);
        }
        Corridor deep = corridor(diameterMm, DEEPEST_M, true);
        Corridor bare =
                new Corridor(duty, diameterMm, deep.slopes(), deep.starts(), deep.ends(), deep.falls(), List.of());
        return Stream.of(deep, bare, corridor(diameterMm, DEEPEST_M, false))
                .flatMap(each -> each.shallowest(Integer.MAX_VALUE).stream().map(laid -> downTo(each, laid)))
                .findFirst();
    }

    /** It may go down as far again as the depth limit, so that it can still follow a deep pipe without a lift. */
    private Corridor downTo(Corridor corridor, Laid shallowest) {
        int roomMm = Range.nearestMm(rules.settings().getMaxDepthM());
        return new Corridor(
                duty,
                corridor.diameterMm(),
                corridor.slopes(),
                corridor.starts().within(shallowest.crownStartMm() - roomMm, shallowest.crownStartMm()),
                corridor.ends().within(shallowest.crownEndMm() - roomMm, shallowest.crownEndMm()),
                corridor.falls(),
                corridor.barriers());
    }

    private static boolean isOpen(Corridor corridor) {
        return corridor.shallowest(Integer.MAX_VALUE).isPresent();
    }

    /** @param covered whether the least depth and the crossings hold */
    private Corridor corridor(double diameterMm, double maxDepthM, boolean covered) {
        int boreMm = (int) Math.round(diameterMm);
        Double given = locks.slope();
        Slopes slopes = given == null ? rules.slopes(duty.flowLps(), diameterMm) : Slopes.only(given);
        int slackMm = locks.invertStartM() != null && locks.invertEndM() != null ? FALL_SLACK_MM : 0;
        Range falls = new Range(
                Range.nearestMm(slopes.least() * reach.lengthM()) - slackMm,
                Range.nearestMm(slopes.most() * reach.lengthM()) + slackMm);
        return new Corridor(
                duty,
                diameterMm,
                slopes,
                crowns(
                        reach.from(),
                        covered ? duty.leastStartDepthM(diameterMm, rules) : 0,
                        maxDepthM,
                        locks.invertStartM(),
                        boreMm),
                crowns(reach.to(), covered ? rules.leastDepthM(diameterMm) : 0, maxDepthM, locks.invertEndM(), boreMm),
                falls,
                covered ? barriers(diameterMm, boreMm) : List.of());
    }

    /** Those of the hollows first. */
    private List<Barrier> barriers(double diameterMm, int boreMm) {
        double coverM = rules.leastDepthM(diameterMm) - boreMm / 1000.0;
        return Stream.concat(
                        duty.hollows().stream()
                                .map(each -> Barrier.under(each.groundM() - coverM, each.distanceM(), reach.lengthM())),
                        duty.utilities().stream().map(each -> Barrier.of(each, reach.lengthM(), boreMm)))
                .toList();
    }

    private static Range crowns(Place place, double leastM, double mostM, @Nullable Double lockedM, int boreMm) {
        Range allowed = new Range(
                Range.ceil(1000 * (place.groundM() - mostM)) + boreMm,
                Range.floor(1000 * (place.groundM() - leastM)) + boreMm);
        if (lockedM == null) {
            return allowed;
        }
        int crownMm = Range.nearestMm(lockedM) + boreMm;
        return new Range(crownMm, crownMm).within(allowed.low() - 1, allowed.high() + 1);
    }

    private Optional<Breach> hydraulicObstacle(Corridor corridor) {
        Slopes slopes = corridor.slopes();
        if (locks.slope() == null && slopes.least() <= slopes.most()) {
            return Optional.empty();
        }
        Optional<Breach> broken =
                breachAt(corridor, locks.slope() == null ? Math.min(slopes.least(), 1) : slopes.least());
        return locks.slope() == null ? broken.or(() -> Optional.of(steepness(corridor, slopes.least()))) : broken;
    }

    /** A pipe that is too full is of the wrong size, whatever else it breaks. */
    private Optional<Breach> breachAt(Corridor corridor, double slope) {
        List<Breach> broken = rules.breaches(duty.flowLps(), corridor.diameterMm(), slope);
        boolean tooFast = broken.stream().anyMatch(each -> each.rule() == Rule.MAX_VELOCITY);
        if (tooFast
                && locks.slope() == null
                && corridor.slopes().least() > corridor.slopes().most()) {
            return Optional.of(
                    new Breach(Rule.FILLING, "capacity", duty.flowLps(), 0, Unit.LPS, corridor.diameterMm()));
        }
        return broken.stream().min(Comparator.comparing(Breach::rule));
    }

    /** Why a size whose corridor is not open cannot be laid. */
    private Breach obstacle(double diameterMm) {
        double maxDepthM = locks.existing() ? DEEPEST_M : rules.settings().getMaxDepthM();
        Corridor corridor = corridor(diameterMm, maxDepthM, !locks.existing());
        return (locks.existing() ? Optional.<Breach>empty() : hydraulicObstacle(corridor))
                .or(() -> depthObstacle(
                        corridor.starts(),
                        reach.from(),
                        locks.invertStartM(),
                        duty.leastStartDepthM(diameterMm, rules),
                        diameterMm))
                .or(() -> depthObstacle(
                        corridor.ends(), reach.to(), locks.invertEndM(), rules.leastDepthM(diameterMm), diameterMm))
                .or(() -> fallObstacle(corridor))
                .orElseGet(() -> crossingObstacle(corridor));
    }

    private Optional<Breach> depthObstacle(
            Range crowns, Place place, @Nullable Double lockedM, double leastM, double diameterMm) {
        double depthM = lockedM == null ? leastM : place.groundM() - lockedM;
        return crowns.isEmpty() ? Optional.of(depth(depthM, leastM, diameterMm)) : Optional.empty();
    }

    private Breach depth(double depthM, double leastM, double diameterMm) {
        return depthM < leastM
                ? Breach.of(Rule.MIN_DEPTH, depthM, leastM, Rules.LEVEL, diameterMm)
                : Breach.of(Rule.MAX_DEPTH, depthM, rules.settings().getMaxDepthM(), Rules.LEVEL, diameterMm);
    }

    /** Where the levels allow too little fall, or ask for too much. */
    private Optional<Breach> fallObstacle(Corridor corridor) {
        int mostMm = corridor.starts().high() - corridor.ends().low();

        if (mostMm < corridor.falls().low()) {
            // Where the depth would do for the least slope, it is the filling or the velocity that asks for more.
            boolean byFlow = locks.slope() == null
                    && mostMm
                            >= corridor.fallMm(
                                    rules.limits(corridor.diameterMm()).minSlope());
            return Optional.of(
                    locks.invertEndM() == null && !byFlow
                            ? depth(
                                    corridor.depthM(
                                            reach.to(),
                                            corridor.starts().high()
                                                    - corridor.falls().low()),
                                    0,
                                    corridor.diameterMm())
                            : byLevels(corridor, mostMm));
        }
        return steepObstacle(corridor);
    }

    private Optional<Breach> steepObstacle(Corridor corridor) {
        int leastMm = corridor.starts().low() - corridor.ends().high();
        if (leastMm <= corridor.falls().high()) {
            return Optional.empty();
        }
        boolean startIsFree = locks.slope() != null && locks.invertStartM() == null;
        return Optional.of(
                startIsFree
                        ? depth(
                                corridor.depthM(
                                        reach.from(),
                                        corridor.ends().high()
                                                + corridor.falls().high()),
                                0,
                                corridor.diameterMm())
                        : byLevels(corridor, leastMm));
    }

    /** What the fall that the levels force would break. */
    private Breach byLevels(Corridor corridor, int fallMm) {
        double slope = fallMm / (1000 * reach.lengthM());
        if (locks.slope() != null) {
            return Breach.of(
                    Rule.FALL,
                    fallMm / 1000.0,
                    corridor.slopes().least() * reach.lengthM(),
                    Rules.LEVEL,
                    corridor.diameterMm());
        }
        Optional<Breach> broken = slope > 0 ? breachAt(corridor, slope) : Optional.empty();
        return broken.orElseGet(() -> steepness(corridor, slope));
    }

    private static Breach steepness(Corridor corridor, double slope) {
        Slopes slopes = corridor.slopes();
        return slope > slopes.most()
                ? new Breach(Rule.MAX_VELOCITY, "steep", slope, slopes.most(), Unit.NONE, corridor.diameterMm())
                : Breach.of(Rule.SLOPE, slope, slopes.least(), Unit.NONE, corridor.diameterMm());
    }

    /** The first utility that cannot be passed together with those before it. */
    private Breach crossingObstacle(Corridor corridor) {
        int count = 1;
        while (count < corridor.barriers().size()
                && isOpen(new Corridor(
                        duty,
                        corridor.diameterMm(),
                        corridor.slopes(),
                        corridor.starts(),
                        corridor.ends(),
                        corridor.falls(),
                        corridor.barriers().subList(0, count)))) {
            count++;
        }
        if (count <= duty.hollows().size()) {
            return new Breach(
                    Rule.MIN_DEPTH,
                    "hollow",
                    duty.hollows().get(count - 1).distanceM(),
                    rules.leastDepthM(corridor.diameterMm()),
                    Unit.M,
                    corridor.diameterMm());
        }
        Utility utility = duty.utilities().get(count - 1 - duty.hollows().size());
        return Breach.of(Rule.CROSSING, utility.distanceM(), utility.clearanceM(), Unit.M, corridor.diameterMm());
    }
}
