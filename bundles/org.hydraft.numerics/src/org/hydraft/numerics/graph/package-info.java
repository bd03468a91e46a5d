/** Graphs whose nodes and edges are numbered from 0. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.numerics.graph;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
