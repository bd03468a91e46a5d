package org.hydraft.water.rings.plant;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.hydraulics.system.Command;
import org.hydraft.hydraulics.system.Factors;
import org.hydraft.model.project.Element;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.LinkStatus;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.TimePattern;
import org.hydraft.water.model.network.ValveType;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;

/** The numbers of the nodes and links of a project, and the faults found while it is read. */
final class Numbering {
    static final Messages TEXTS = Messages.of(Numbering.class);

    private final Map<Element, Integer> numbers = new IdentityHashMap<>();
    private final Map<TimePattern, Factors> factors = new IdentityHashMap<>();
    private final List<Fault> faults;

    Numbering(Inputs inputs, List<Fault> faults) {
        this.faults = faults;
        inputs.rows(WaterNode.class).forEach(node -> numbers.put(node, numbers.size()));
        Set<String> ids = new HashSet<>();
        int count = 0;
        for (Class<? extends WaterLink> type : List.of(WaterPipe.class, Pump.class, ControlValve.class)) {
            for (WaterLink link : inputs.rows(type)) {
                numbers.put(link, count++);
                if (!ids.add(link.getId())) {
                    fault(link, "id", "sameId", link.getId());
                }
            }
        }
    }

    int of(Element nodeOrLink) {
        return numbers.getOrDefault(nodeOrLink, -1);
    }

    Factors factorsOf(@Nullable TimePattern pattern) {
        if (pattern == null || pattern.getFactors().isEmpty()) {
            return Factors.CONSTANT;
        }
        return factors.computeIfAbsent(
                pattern,
                key -> new Factors(key.getFactors().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray()));
    }

    void fault(Element row, String column, String key, Object... arguments) {
        faults.add(Fault.of(row, column, TEXTS.text(key, arguments)));
    }

    /** In the units of the solver. */
    static double settingOf(@Nullable WaterLink link, double setting) {
        return link instanceof ControlValve valve && valve.getType() == ValveType.FCV ? setting / 1000 : setting;
    }

    static Command commandOf(WaterLink link, LinkStatus status, double setting) {
        return switch (status) {
            case OPEN -> Command.OPEN;
            case CLOSED -> Command.CLOSED;
            case ACTIVE -> Command.set(settingOf(link, setting));
        };
    }
}
