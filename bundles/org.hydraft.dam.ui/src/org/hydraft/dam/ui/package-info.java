/** The editor of a dam's cross-section and axis. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.dam.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
