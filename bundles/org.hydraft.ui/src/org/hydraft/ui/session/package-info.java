/** The open project as all editors and views share it: its edits, results, selection and case. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.session;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
