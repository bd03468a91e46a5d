package org.hydraft.water.rings.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.schema.Inputs;
import org.hydraft.hydraulics.system.Command;
import org.hydraft.hydraulics.system.Operation;
import org.hydraft.hydraulics.system.Rule;
import org.hydraft.model.project.Element;
import org.hydraft.water.model.network.ClauseWord;
import org.hydraft.water.model.network.ControlRule;
import org.hydraft.water.model.network.LinkControl;
import org.hydraft.water.model.network.LinkStatus;
import org.hydraft.water.model.network.RuleClause;
import org.hydraft.water.model.network.RuleQuantity;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.operation.InpUnits;
import org.hydraft.water.model.operation.TimedRuns;

/** Reads the controls and the rules that are turned on. */
final class OperationReader {
    /** EPANET compares within this much of the units of its file. */
    private static final double MARGIN = 0.001;

    private final Inputs inputs;
    private final Numbering numbers;
    private final RunSettings run;

    OperationReader(Inputs inputs, Numbering numbers) {
        this.inputs = inputs;
        this.numbers = numbers;
        run = inputs.settings(RunSettings.class);
    }

    Operation read() {
        Map<ControlRule, List<RuleClause>> clauses =
                inputs.rows(RuleClause.class).stream().collect(Collectors.groupingBy(RuleClause::getRule));
        return new Operation(
                Clock.timingOf(run),
                inputs.rows(LinkControl.class).stream()
                        .filter(LinkControl::isEnabled)
                        .map(this::controlOf)
                        .toList(),
                inputs.rows(ControlRule.class).stream()
                        .filter(ControlRule::isEnabled)
                        .map(rule -> ruleOf(rule, clauses.getOrDefault(rule, List.of())))
                        .toList());
    }

    private Operation.Control controlOf(LinkControl row) {
        Double setting = row.getSetting();
        if (row.getStatus() == LinkStatus.ACTIVE && setting == null) {
            numbers.fault(row, "setting", "noSetting");
        }
        Command command = Numbering.commandOf(row.getLink(), row.getStatus(), setting == null ? 0 : setting);
        Operation.Trigger trigger = Operation.Trigger.valueOf(row.getTrigger().name());
        boolean isTimed = trigger == Operation.Trigger.TIME || trigger == Operation.Trigger.CLOCK_TIME;
        return new Operation.Control(
                numbers.of(row.getLink()),
                command,
                trigger,
                isTimed ? -1 : required(row, row.getNode(), "node", "noNode"),
                isTimed ? TimedRuns.seconds(row.getValue()) : row.getValue());
    }

    private int required(Element row, @Nullable Element named, String column, String complaint) {
        if (named == null) {
            numbers.fault(row, column, complaint);
            return -1;
        }
        return numbers.of(named);
    }

    private Rule ruleOf(ControlRule row, List<RuleClause> clauses) {
        List<List<Rule.Condition>> conditions = new ArrayList<>();
        List<Rule.Action> then = new ArrayList<>();
        List<Rule.Action> otherwise = new ArrayList<>();
        for (RuleClause clause : clauses) {
            if (clause.getWord() == ClauseWord.THEN || clause.getWord() == ClauseWord.OTHERWISE) {
                actionOf(clause).ifPresent((clause.getWord() == ClauseWord.THEN ? then : otherwise)::add);
            } else {
                if (clause.getWord() == ClauseWord.WHEN || conditions.isEmpty()) {
                    conditions.add(new ArrayList<>());
                }
                conditions.get(conditions.size() - 1).add(conditionOf(clause));
            }
        }
        if (conditions.isEmpty() || clauses.stream().noneMatch(clause -> clause.getWord() == ClauseWord.THEN)) {
            numbers.fault(row, "", "emptyRule");
        }
        return new Rule(conditions, then, otherwise, row.getPriority());
    }

    /** As in EPANET, making a link active without a setting does nothing. */
    private Optional<Rule.Action> actionOf(RuleClause clause) {
        int link = required(clause, clause.getLink(), "link", "noLink");
        Double setting = clause.getValue();
        if (link < 0 || clause.getStatus() == LinkStatus.ACTIVE && setting == null) {
            return Optional.empty();
        }
        return Optional.of(new Rule.Action(
                link, Numbering.commandOf(clause.getLink(), clause.getStatus(), setting == null ? 0 : setting)));
    }

    private Rule.Condition conditionOf(RuleClause clause) {
        Rule.Quantity quantity = quantityOf(clause);
        int element = -1;
        if (quantity.isOfNode()) {
            element = required(clause, clause.getNode(), "node", "noNode");
        } else if (quantity.isOfLink()) {
            element = required(clause, clause.getLink(), "link", "noLink");
        }
        Rule.Relation relation = Rule.Relation.valueOf(clause.getRelation().name());
        if (quantity == Rule.Quantity.STATUS) {
            Command.Mode mode =
                    Numbering.commandOf(clause.getLink(), clause.getStatus(), 0).mode();
            return new Rule.Condition(quantity, element, relation, mode.ordinal(), MARGIN);
        }
        Double value = clause.getValue();
        if (value == null) {
            numbers.fault(clause, "value", "noValue");
        }
        double margin = MARGIN * InpUnits.of(run).of(clause.getQuantity(), clause.getLink());
        return new Rule.Condition(
                quantity,
                element,
                relation,
                inSolverUnits(clause, value == null ? 0 : value),
                inSolverUnits(clause, margin));
    }

    private static Rule.Quantity quantityOf(RuleClause clause) {
        if (clause.getQuantity() == RuleQuantity.DEMAND && clause.getNode() == null) {
            return Rule.Quantity.SYSTEM_DEMAND;
        }
        return clause.getQuantity() == RuleQuantity.LEVEL
                ? Rule.Quantity.PRESSURE
                : Rule.Quantity.valueOf(clause.getQuantity().name());
    }

    private static double inSolverUnits(RuleClause clause, double value) {
        return switch (clause.getQuantity()) {
            case DEMAND, FLOW -> value / 1000;
            case SETTING -> Numbering.settingOf(clause.getLink(), value);
            case FILL_TIME, DRAIN_TIME, TIME, CLOCK_TIME -> TimedRuns.seconds(value);
            case HEAD, LEVEL, PRESSURE, STATUS -> value;
        };
    }
}
