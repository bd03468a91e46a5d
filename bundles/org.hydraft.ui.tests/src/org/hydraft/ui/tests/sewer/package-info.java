/** The editors of sewers, in the real window. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.tests.sewer;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
