/** New, open, save, import and export of the project, and what the window remembers between runs. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.file;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
