/** Changes of a network: drawing, splitting, merging, moving, pasting and renumbering. Nothing here needs a display. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.network.edit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
