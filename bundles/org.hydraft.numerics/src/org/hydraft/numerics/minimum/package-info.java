/** Minimisers that need no derivatives. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.numerics.minimum;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
