/** What a field gives the kit to get an editor of its network. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.network.field;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
