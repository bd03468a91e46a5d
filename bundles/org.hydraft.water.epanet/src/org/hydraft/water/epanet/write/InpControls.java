package org.hydraft.water.epanet.write;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydraft.model.project.Element;
import org.hydraft.water.model.network.ClauseWord;
import org.hydraft.water.model.network.ControlRule;
import org.hydraft.water.model.network.LinkControl;
import org.hydraft.water.model.network.LinkStatus;
import org.hydraft.water.model.network.RuleClause;
import org.hydraft.water.model.network.RuleQuantity;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.operation.InpUnits;

/** The sections of the controls and the rules. */
final class InpControls {
    private final Export export;
    private final InpText out;
    private final InpUnits units;
    private final Set<WaterNode> sources;

    InpControls(Export export, InpText out) {
        this.export = export;
        this.out = out;
        units = InpUnits.of(export.run);
        sources = export.sources();
    }

    static boolean isAction(RuleClause clause) {
        return clause.getWord() == ClauseWord.THEN || clause.getWord() == ClauseWord.OTHERWISE;
    }

    void write() {
        out.section("CONTROLS", "");
        export.rows(LinkControl.class).forEach(this::control);
        out.section("RULES", "");
        Map<ControlRule, List<RuleClause>> clauses =
                export.rows(RuleClause.class).stream().collect(Collectors.groupingBy(RuleClause::getRule));
        export.rows(ControlRule.class).stream()
                .filter(clauses::containsKey)
                .forEach(rule -> rule(rule, clauses.get(rule)));
    }

    private void control(LinkControl control) {
        Object action = control.getStatus() == LinkStatus.ACTIVE
                ? Double.valueOf(
                        Objects.requireNonNullElse(control.getSetting(), 0.0) / units.settingOf(control.getLink()))
                : control.getStatus().name();
        String off = control.isEnabled() ? null : "DISABLED";
        switch (control.getTrigger()) {
            case TIME ->
                out.sentence("LINK", control.getLink(), action, "AT TIME", InpText.time(control.getValue()), off);
            case CLOCK_TIME ->
                out.sentence("LINK", control.getLink(), action, "AT CLOCKTIME", InpText.time(control.getValue()), off);
            default -> {
                double unit = sources.contains(control.getNode()) ? units.lengthM() : units.pressureM();
                out.sentence(
                        "LINK",
                        control.getLink(),
                        action,
                        "IF NODE",
                        control.getNode(),
                        control.getTrigger().name(),
                        control.getValue() / unit,
                        off);
            }
        }
    }

    private void rule(ControlRule rule, List<RuleClause> clauses) {
        out.sentence("RULE", rule);
        part("IF", clauses.stream().filter(clause -> !isAction(clause)).toList());
        part(
                "THEN",
                clauses.stream()
                        .filter(clause -> clause.getWord() == ClauseWord.THEN)
                        .toList());
        part(
                "ELSE",
                clauses.stream()
                        .filter(clause -> clause.getWord() == ClauseWord.OTHERWISE)
                        .toList());
        if (rule.getPriority() != 0) {
            out.sentence("PRIORITY", rule.getPriority());
        }
        out.line(rule.isEnabled() ? "" : "DISABLED");
    }

    private void part(String firstWord, List<RuleClause> clauses) {
        for (RuleClause clause : clauses) {
            String later = clause.getWord() == ClauseWord.OR ? "OR" : "AND";
            String word = clause == clauses.get(0) ? firstWord : later;
            if (!isAction(clause)) {
                condition(word, clause);
            } else if (clause.getStatus() == LinkStatus.ACTIVE && clause.getValue() != null) {
                out.sentence(
                        word,
                        "LINK",
                        clause.getLink(),
                        "SETTING IS",
                        clause.getValue() / units.settingOf(clause.getLink()));
            } else {
                out.sentence(
                        word,
                        "LINK",
                        clause.getLink(),
                        "STATUS IS",
                        clause.getStatus().name());
            }
        }
    }

    private void condition(String word, RuleClause clause) {
        RuleQuantity quantity = clause.getQuantity();
        double figure = Objects.requireNonNullElse(clause.getValue(), 0.0);
        Object value =
                switch (quantity) {
                    case STATUS -> clause.getStatus().name();
                    case TIME, CLOCK_TIME -> InpText.time(figure);
                    default -> Double.valueOf(figure / units.of(quantity, clause.getLink()));
                };
        Element subject =
                switch (quantity) {
                    case FLOW, STATUS, SETTING -> clause.getLink();
                    case TIME, CLOCK_TIME -> null;
                    default -> clause.getNode();
                };
        String kind = subject instanceof WaterLink ? "LINK" : "NODE";
        String relation = List.of("=", "<>", "<", "<=", ">", ">=")
                .get(clause.getRelation().getValue());
        out.sentence(
                word,
                subject == null ? "SYSTEM" : kind,
                subject,
                quantity.name().replace("_", ""),
                relation,
                value);
    }
}
