/** The ways to make and change a section. They need no window. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.dam.ui.edit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
