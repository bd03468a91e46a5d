/** Sparse symmetric positive definite systems: analysed once, factorised as often as their values change. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.numerics.sparse;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
