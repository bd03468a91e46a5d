/** What a bundle needs to add editors, views and commands to the window. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.part;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
