/** Formulas that are both calculated and printed, so that the two cannot disagree. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.core.formula;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
