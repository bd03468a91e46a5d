/** The commands of the plan, with their menus and dialogs. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.network.actions;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
