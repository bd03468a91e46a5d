package org.hydraft.core.formula;

import java.util.List;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;

/**
 * A symbol of a formula and what was put in for it.
 *
 * @param values one, or as many as a sum has
 */
public record Term(String symbol, List<Double> values, Unit unit, Text meaning) {}
