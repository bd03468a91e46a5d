/** What the views show, as tables of cells, and how typed text changes the project. Nothing here needs a display. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.views.content;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
