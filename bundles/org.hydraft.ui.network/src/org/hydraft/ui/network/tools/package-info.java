/** The GEF tools of the plan: what the pointer and the keys do. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.network.tools;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
