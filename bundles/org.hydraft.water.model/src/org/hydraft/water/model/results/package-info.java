/** The results of the network: its flows, heads and sizes. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.water.model.results;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
