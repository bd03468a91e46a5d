/** The GEF viewer of a plan, and the edit part that ties it to the session. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.network.canvas;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
