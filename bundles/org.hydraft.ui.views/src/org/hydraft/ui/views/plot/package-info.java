/** The plot of results through the cases, and of curves and patterns that can be edited. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.views.plot;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
