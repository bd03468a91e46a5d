/** The explanatory note as a list of blocks, and the extension point by which a field adds its chapters. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.documents.note;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
