/** The plan of the water network: its palette, its rules, and how its results are shown. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.water.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
