/** The editors of sprinklers and of plumbing: storey plans and an axonometric view. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.building.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
