/** Tests of the well editor. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.tests.wells;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
