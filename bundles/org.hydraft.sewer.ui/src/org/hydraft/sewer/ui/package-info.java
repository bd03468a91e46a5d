/** The plan of the sewers, made from the editor kit. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.sewer.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
