/** The editor in which the levels of a collector are dragged and locked. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.sewer.ui.profile;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
