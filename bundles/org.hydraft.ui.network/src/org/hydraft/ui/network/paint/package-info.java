/** Paints the plan in layers. Only what is in view is painted, in few strokes, and with less detail from afar. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.network.paint;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
