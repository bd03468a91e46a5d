/** What the plan shows of a calculation: colours, labels, directions and findings. Nothing here needs a display. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.network.results;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
