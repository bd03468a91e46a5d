package org.hydraft.core.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;

/**
 * Something that the engineer should know of a design.
 *
 * @param rule a stable name for programs, such as {@code field.low_head}
 * @param caseId empty if it holds in every case
 * @param clause the norm and its clause; empty if it rests on none
 * @param message what was found and what to do about it
 */
public record Finding(
        Severity severity,
        String rule,
        ElementRef element,
        String caseId,
        @Nullable Double value,
        @Nullable Double limit,
        Unit unit,
        Text clause,
        Text message) {

    public static Finding of(Severity severity, String rule, ElementRef element, Text message) {
        return new Finding(severity, rule, element, "", null, null, Unit.NONE, Text.EMPTY, message);
    }

    /** A fault of the input, as the window lists it. */
    public static Finding of(Severity severity, String rule, Fault fault) {
        return of(severity, rule, fault.element(), fault.describe());
    }

    public Finding inCase(String id) {
        return new Finding(severity, rule, element, id, value, limit, unit, clause, message);
    }

    public Finding measuring(double found, double allowed, Unit measure) {
        return new Finding(severity, rule, element, caseId, found, allowed, measure, clause, message);
    }

    public Finding under(Text norm) {
        return new Finding(severity, rule, element, caseId, value, limit, unit, norm, message);
    }

    /** An error, or a warning under a norm's clause. */
    public boolean breaksNorm() {
        return severity == Severity.ERROR
                || severity == Severity.WARNING && !clause.in(Language.EN).isEmpty();
    }
}
