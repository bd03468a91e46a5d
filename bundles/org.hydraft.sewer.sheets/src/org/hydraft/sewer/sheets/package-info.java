/** The drawings of sewers, as the note and the window take them. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.sewer.sheets;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
