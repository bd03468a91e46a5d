package org.hydraft.hydraulics.system;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Applies the controls and rules of a system. Controls on the pressure at a junction are the {@link Balance}'s. */
final class Switchboard {
    private final Balance balance;
    private final Operation operation;
    private final Map<Integer, Storage> tanks;

    /** The rules by falling priority, and else in their order. */
    private final List<Rule> rules;

    /** @param tanks by node */
    Switchboard(Balance balance, Map<Integer, Storage> tanks) {
        this.balance = balance;
        this.tanks = tanks;
        operation = balance.assembly.system.operation();
        rules = operation.rules().stream()
                .sorted(Comparator.comparingDouble(Rule::priority).reversed())
                .toList();
    }

    void applyControls(long timeS) {
        for (Operation.Control control : operation.controls()) {
            if (isDue(control, timeS)) {
                balance.gateOf(control.link()).obey(control.command());
            }
        }
    }

    private boolean isDue(Operation.Control control, long timeS) {
        if (control.node() < 0) {
            return secondsTo(control, timeS) == 0;
        }
        boolean above = control.trigger() == Operation.Trigger.ABOVE;
        if (tanks.containsKey(control.node())) {
            return tanks.get(control.node()).hasReached(control.value(), above);
        }
        return balance.assembly.isSource[control.node()]
                && (balance.pressureM(control.node()) - control.value()) * (above ? 1 : -1) >= 0;
    }

    private double secondsTo(Operation.Control control, long timeS) {
        return switch (control.trigger()) {
            case TIME -> control.value() - timeS;
            case CLOCK_TIME ->
                Math.floorMod((long) control.value() - operation.timing().clockAt(timeS), Operation.DAY_S);
            case ABOVE, BELOW ->
                tanks.containsKey(control.node())
                        ? tanks.get(control.node())
                                .secondsTo(control.value(), control.trigger() == Operation.Trigger.ABOVE)
                        : Double.NaN;
        };
    }

    /** Shortens a step to the next control that would change something. */
    long untilControl(long timeS, long longestS) {
        long stepS = longestS;
        for (Operation.Control control : operation.controls()) {
            long untilS = Math.round(secondsTo(control, timeS));
            if (untilS > 0 && untilS < stepS && balance.gateOf(control.link()).differsFrom(control.command())) {
                stepS = untilS;
            }
        }
        return stepS;
    }

    /** Tests the rules at the end of that span, and returns whether they changed anything. */
    boolean applyRules(long afterS, long timeS) {
        Map<Integer, Command> commands = new LinkedHashMap<>();
        for (Rule rule : rules) {
            boolean holds = rule.conditions().stream()
                    .allMatch(any -> any.stream().anyMatch(condition -> holds(condition, afterS, timeS)));
            (holds ? rule.then() : rule.otherwise())
                    .forEach(action -> commands.putIfAbsent(action.link(), action.command()));
        }
        boolean changed = false;
        for (Map.Entry<Integer, Command> entry : commands.entrySet()) {
            Gate gate = balance.gateOf(entry.getKey());
            boolean acts = entry.getValue().mode() != Command.Mode.OPEN || gate.isClosed();
            changed |= acts && gate.obey(entry.getValue());
        }
        return changed;
    }

    private boolean holds(Rule.Condition condition, long afterS, long timeS) {
        Rule.Relation relation = condition.relation();
        if (condition.quantity() != Rule.Quantity.TIME && condition.quantity() != Rule.Quantity.CLOCK_TIME) {
            return relation.holds(valueOf(condition) - condition.value(), condition.margin());
        }
        boolean daily = condition.quantity() == Rule.Quantity.CLOCK_TIME;
        long pastS = (daily ? operation.timing().clockAt(timeS) : timeS) - (long) condition.value();
        long sinceS = daily ? Math.floorMod(pastS, Operation.DAY_S) : pastS;
        boolean fell = sinceS >= 0 && sinceS < timeS - afterS;
        // Half a second the other way makes the relations exact for whole seconds.
        return switch (relation) {
            case EQUAL -> fell;
            case UNEQUAL -> !fell;
            case BELOW, AT_MOST, ABOVE, AT_LEAST -> relation.holds(pastS, -0.5);
        };
    }

    /** NaN where it has none, which fails every relation. */
    private double valueOf(Rule.Condition condition) {
        int at = condition.element();
        return switch (condition.quantity()) {
            case DEMAND -> balance.loads.drawM3ps(at);
            case HEAD -> balance.headM(at);
            case PRESSURE -> balance.pressureM(at);
            case FILL_TIME, DRAIN_TIME ->
                tanks.containsKey(at)
                        ? tanks.get(at).secondsToLimit(condition.quantity() == Rule.Quantity.FILL_TIME)
                        : Double.NaN;
            case FLOW ->
                balance.gateOf(at).isClosed() ? 0 : Math.abs(balance.gateOf(at).flowM3ps());
            case STATUS -> balance.gateOf(at).status().ordinal();
            case SETTING -> settingOf(balance.gateOf(at));
            case SYSTEM_DEMAND ->
                Arrays.stream(balance.loads.askedM3ps)
                        .filter(demand -> demand > 0)
                        .sum();
            case TIME, CLOCK_TIME -> Double.NaN;
        };
    }

    private static double settingOf(Gate gate) {
        return gate.isSet() || gate instanceof PumpGate ? gate.command.setting() : Double.NaN;
    }
}
