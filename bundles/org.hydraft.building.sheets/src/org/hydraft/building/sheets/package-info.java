/** The storey plans, axonometric schemes, calculation tables and charts of buildings. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.building.sheets;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
