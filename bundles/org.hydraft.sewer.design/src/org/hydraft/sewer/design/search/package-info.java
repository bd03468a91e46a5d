/** The two methods of design: dynamic programming, and the textbook's. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.sewer.design.search;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
