/** The drawings of a dam, which its sheets, its note and its editor share. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.dam.sheets;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
