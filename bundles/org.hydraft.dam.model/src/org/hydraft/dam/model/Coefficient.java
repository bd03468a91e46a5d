package org.hydraft.dam.model;

import java.util.Comparator;
import java.util.List;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.model.geometry.PlanPoint;

/**
 * One point of a list of coefficients.
 *
 * @param confirmed false for a row that has not been checked against its norm
 */
public record Coefficient(String list, double argument, double value, boolean confirmed, String note) {
    public static final Catalogue<Coefficient> CATALOGUE = new Catalogue<>("dam_coefficients", Coefficient.class);

    /** Linear between the points of the list, and constant beyond its ends. */
    public static double read(Inputs inputs, String list, double argument) {
        List<PlanPoint> points = inputs.catalogue(CATALOGUE).stream()
                .filter(row -> row.list.equals(list))
                .map(row -> new PlanPoint(row.argument, row.value))
                .sorted(Comparator.comparingDouble(PlanPoint::xM))
                .toList();
        if (points.isEmpty()) {
            throw Refusal.badInput(Fault.of(
                    ElementRef.wholeTable(CATALOGUE.name()),
                    "list",
                    Messages.of(Coefficient.class).text("noList", list)));
        }
        return Lines.levelAt(points, argument);
    }

    /** Notes it among the findings if one of those lists has an unconfirmed row. */
    public static void reportUnconfirmed(SolverContext context, String... lists) {
        List<String> doubtful = context.catalogue(CATALOGUE).stream()
                .filter(row -> !row.confirmed && List.of(lists).contains(row.list))
                .map(Coefficient::list)
                .distinct()
                .toList();
        if (!doubtful.isEmpty()) {
            context.report(Finding.of(
                    Severity.NOTE,
                    "dam.unconfirmed",
                    ElementRef.NONE,
                    Messages.of(Coefficient.class).text("unconfirmed", doubtful)));
        }
    }
}
