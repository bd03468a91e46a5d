package org.hydraft.building.plumbing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.norms.UserNorm;

/** The users of a building, and the flows that its fixtures draw for them. */
final class Users {
    record Group(UserNorm norm, double users, double hoursH) {}

    /** The flow of some fixtures. One alone has no α. */
    record Flow(
            int count,
            double probability,
            double standardLps,
            @Nullable Double alpha,
            double lps) {}

    /** One kind of flow of the whole building. */
    record Use(Flow flow, double meanHourM3ph, double peakHourM3ph, double dayM3pd) {}

    private final List<Group> groups;
    private final Load all;
    private final Alpha alpha;
    private final Map<Water, double[]> probabilities = new EnumMap<>(Water.class);
    private final Map<Water, Use> uses = new EnumMap<>(Water.class);

    Users(List<Group> groups, Load all, Alpha alpha, Worksheet sheet) {
        this.groups = groups;
        this.all = all;
        this.alpha = alpha;
        for (Water kind : Water.values()) {
            Worksheet on = all.count(kind) == 0 ? sheet.unrecorded() : sheet;
            probabilities.put(
                    kind,
                    IntStream.range(0, groups.size())
                            .mapToDouble(group -> probability(kind, group, on))
                            .toArray());
            uses.put(kind, use(kind, on));
        }
    }

    private double probability(Water kind, int index, Worksheet sheet) {
        Group group = groups.get(index);
        int count = all.count(kind, index);
        return count == 0
                ? 0
                : sheet.calculate(
                        kind.in("P_# = q_hr.u * U / (3600 * q_0 * N)"),
                        kind.hourL(group.norm()),
                        group.users(),
                        kind.standardLps(group.norm()),
                        count);
    }

    Use use(Water kind) {
        return Objects.requireNonNull(uses.get(kind));
    }

    private Use use(Water kind, Worksheet sheet) {
        double meanM3ph = 0;
        double dayM3pd = 0;
        for (Group group : groups) {
            meanM3ph += meanHourM3ph(sheet, kind, group);
            dayM3pd += kind.dayL(group.norm()) * group.users() / 1000;
        }
        Flow flow = flow(kind, all);
        if (groups.size() > 1) {
            sheet.state(kind.in("P_#.mix"), flow.probability());
            sheet.state("q_0.mix", flow.standardLps());
        }
        Double factor = flow.alpha();
        if (factor != null) {
            secondFlowLps(sheet, kind, flow.standardLps(), sheet.state(kind.in("α_#"), factor));
        }
        return new Use(flow, meanM3ph, flow.count() == 0 ? 0 : peakHourM3ph(kind, flow, sheet), dayM3pd);
    }

    static double meanHourM3ph(Worksheet sheet, Water kind, Group group) {
        return sheet.calculate(
                kind.in("q_T.# = q_u * U / (1000 * T)"), kind.dayL(group.norm()), group.users(), group.hoursH());
    }

    static double secondFlowLps(Worksheet sheet, Water kind, double standardLps, double alpha) {
        return sheet.calculate(kind.in("q_# = 5 * q_0 * α_#"), standardLps, alpha);
    }

    static double hourFlowM3ph(Worksheet sheet, Water kind, double standardLph, double alpha) {
        return sheet.calculate(kind.in("q_hr.# = 0.005 * q_0.hr * α_hr"), standardLph, alpha);
    }

    /** The hourly flow of the standard fixture is the mean of the groups', weighted by their N·P for the hour. */
    private double peakHourM3ph(Water kind, Flow flow, Worksheet sheet) {
        double litres = 0;
        double running = 0;
        for (int group = 0; group < groups.size(); group++) {
            UserNorm norm = groups.get(group).norm();
            double groupLitres = 3600 * all.count(kind, group) * probability(kind, group) * kind.standardLps(norm);
            litres += groupLitres;
            running += groupLitres / kind.standardLph(norm);
        }
        double standardLph =
                running > 0 ? litres / running : kind.standardLph(groups.get(0).norm());
        double hourly = sheet.calculate(
                kind.in("P_hr = 3600 * P_# * q_0 / q_0.hr"), flow.probability(), flow.standardLps(), standardLph);
        return hourFlowM3ph(sheet, kind, standardLph, sheet.state("α_hr", alpha.of(flow.count(), hourly)));
    }

    private double probability(Water kind, int group) {
        return Objects.requireNonNull(probabilities.get(kind))[group];
    }

    /** P = ΣN·P / ΣN and q0 = ΣN·P·q0 / ΣN·P, over the groups that these fixtures belong to. */
    Flow flow(Water kind, Load load) {
        int count = load.count(kind);
        double running = 0;
        double runningLps = 0;
        for (int group = 0; group < groups.size(); group++) {
            double product = load.count(kind, group) * probability(kind, group);
            running += product;
            runningLps += product * kind.standardLps(groups.get(group).norm());
        }
        double probability = count == 0 ? 0 : running / count;
        double standardLps = running > 0
                ? runningLps / running
                : kind.standardLps(groups.get(0).norm());
        if (count <= 1) {
            return new Flow(count, probability, standardLps, null, load.greatest(kind, kind::flowLps));
        }
        double factor = alpha.of(count, probability);
        return new Flow(count, probability, standardLps, factor, 5 * standardLps * factor);
    }
}
