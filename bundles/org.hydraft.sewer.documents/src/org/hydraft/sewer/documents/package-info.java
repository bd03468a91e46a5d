/** The specification rows and the note's chapter of sewers. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.sewer.documents;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
