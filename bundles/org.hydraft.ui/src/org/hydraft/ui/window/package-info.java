/** The application, its window, menus, toolbar, status line and start page. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.window;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
