/** The project file, and the other formats that a project is read from and written to. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.core.file;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
