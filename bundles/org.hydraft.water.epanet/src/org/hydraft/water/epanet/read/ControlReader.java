package org.hydraft.water.epanet.read;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hydraft.water.model.network.ClauseWord;
import org.hydraft.water.model.network.ControlRule;
import org.hydraft.water.model.network.ControlTrigger;
import org.hydraft.water.model.network.LinkControl;
import org.hydraft.water.model.network.LinkStatus;
import org.hydraft.water.model.network.RuleClause;
import org.hydraft.water.model.network.RuleQuantity;
import org.hydraft.water.model.network.RuleRelation;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.operation.InpUnits;

/** Reads the simple controls and the rules. */
final class ControlReader {
    private static final Map<String, RuleQuantity> OF_SYSTEM =
            Map.of("DEMA", RuleQuantity.DEMAND, "TIME", RuleQuantity.TIME, "CLOCK", RuleQuantity.CLOCK_TIME);
    private static final Map<String, RuleQuantity> OF_LINK =
            Map.of("FLOW", RuleQuantity.FLOW, "STATUS", RuleQuantity.STATUS, "SETT", RuleQuantity.SETTING);
    private static final Map<String, RuleQuantity> OF_NODE = Map.of(
            "DEMA",
            RuleQuantity.DEMAND,
            "HEAD",
            RuleQuantity.HEAD,
            "GRADE",
            RuleQuantity.HEAD,
            "LEVEL",
            RuleQuantity.LEVEL,
            "PRES",
            RuleQuantity.PRESSURE,
            "FILL",
            RuleQuantity.FILL_TIME,
            "DRAI",
            RuleQuantity.DRAIN_TIME);
    private static final Map<String, Boolean> IS_NODE = Map.of(
            "NODE", true, "JUNC", true, "RESER", true, "TANK", true, "LINK", false, "PIPE", false, "PUMP", false,
            "VALVE", false);
    private static final Map<String, RuleRelation> RELATIONS = Map.of(
            "=",
            RuleRelation.EQUAL,
            "IS",
            RuleRelation.EQUAL,
            "<>",
            RuleRelation.UNEQUAL,
            "NOT",
            RuleRelation.UNEQUAL,
            "<",
            RuleRelation.BELOW,
            "BELOW",
            RuleRelation.BELOW,
            "<=",
            RuleRelation.AT_MOST,
            ">",
            RuleRelation.ABOVE,
            "ABOVE",
            RuleRelation.ABOVE,
            ">=",
            RuleRelation.AT_LEAST);

    private final Draft draft;
    private final InpUnits units;
    private final Set<String> ruleIds = new HashSet<>();
    private Optional<ControlRule> rule = Optional.empty();

    /** What an AND now continues. */
    private ClauseWord part = ClauseWord.WHEN;

    ControlReader(Draft draft) {
        this.draft = draft;
        units = draft.units();
        draft.each("CONTROLS", this::control);
        draft.each("RULES", this::ruleLine);
    }

    private void control(Line line) {
        LinkControl control = draft.add(WaterFactory.eINSTANCE.createLinkControl(), line);
        control.setLink(draft.link(line, 1));
        if (line.isNumber(2)) {
            control.setSetting(line.number(2, units.settingOf(control.getLink())));
        } else {
            control.setStatus(line.choice(2, Map.of("OPEN", LinkStatus.OPEN, "CLOSE", LinkStatus.CLOSED)));
        }
        if (line.is(line.size() - 1, "DISABLED")) {
            control.setEnabled(false);
        }
        if (line.is(4, "TIME") || line.is(4, "CLOCK")) {
            control.setTrigger(line.is(4, "TIME") ? ControlTrigger.TIME : ControlTrigger.CLOCK_TIME);
            control.setValue(line.hours(5));
        } else {
            control.setNode(draft.node(line, 5));
            control.setTrigger(line.choice(6, Map.of("ABOVE", ControlTrigger.ABOVE, "BELOW", ControlTrigger.BELOW)));
            control.setValue(
                    line.number(7, draft.sources.contains(control.getNode()) ? units.lengthM() : units.pressureM()));
        }
    }

    private void ruleLine(Line line) {
        Map<String, Runnable> keywords = Map.of(
                "RULE", () -> begin(line),
                "IF", () -> clause(line, ClauseWord.WHEN),
                "AND", () -> clause(line, part),
                "OR", () -> clause(line, ClauseWord.OR),
                "THEN", () -> clause(line, ClauseWord.THEN),
                "ELSE", () -> clause(line, ClauseWord.OTHERWISE),
                "PRIO", () -> current().setPriority(line.number(1)),
                "DISABLED", () -> current().setEnabled(false));
        line.choice(0, keywords).run();
    }

    /** EPANET lets rules share a name, so a repeated one is numbered. */
    private void begin(Line line) {
        String id = line.field(1);
        for (int copy = 2; !ruleIds.add(id); copy++) {
            id = line.field(1) + "_" + copy;
        }
        rule = Optional.of(draft.add(WaterFactory.eINSTANCE.createControlRule(), id, line));
        part = ClauseWord.WHEN;
    }

    private ControlRule current() {
        return rule.orElseThrow(() -> new Line.Bad("noRule"));
    }

    private void clause(Line line, ClauseWord word) {
        RuleClause clause = draft.add(WaterFactory.eINSTANCE.createRuleClause(), line);
        clause.setRule(current());
        clause.setWord(word);
        part = word == ClauseWord.OR ? ClauseWord.WHEN : word;
        if (part != ClauseWord.WHEN) {
            clause.setLink(draft.link(line, 2));
            value(clause, line, 5, line.isNumber(5) ? RuleQuantity.SETTING : RuleQuantity.STATUS);
            return;
        }
        int attribute = line.is(1, "SYST") ? 2 : 3;
        RuleQuantity quantity = line.choice(attribute, subject(clause, line));
        clause.setRelation(line.choice(attribute + 1, RELATIONS));
        value(clause, line, attribute + 2, quantity);
    }

    /** Returns what can be asked of it. */
    private Map<String, RuleQuantity> subject(RuleClause clause, Line line) {
        if (line.is(1, "SYST")) {
            return OF_SYSTEM;
        }
        if (line.choice(1, IS_NODE)) {
            clause.setNode(draft.node(line, 2));
            return OF_NODE;
        }
        clause.setLink(draft.link(line, 2));
        return OF_LINK;
    }

    private void value(RuleClause clause, Line line, int field, RuleQuantity quantity) {
        clause.setQuantity(quantity);
        switch (quantity) {
            case STATUS -> clause.setStatus(line.choice(field, LinkReader.STATUSES));
            case TIME, CLOCK_TIME -> clause.setValue(line.hours(field));
            default -> clause.setValue(line.number(field, units.of(quantity, clause.getLink())));
        }
    }
}
