/** Writes the note as DOCX (ECMA-376). The markup is written directly: POI has no model of styles, fields or equations. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.documents.docx;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
