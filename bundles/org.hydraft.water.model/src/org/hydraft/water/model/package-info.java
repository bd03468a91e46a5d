/** What the bundles of the water field share: its metamodel, catalogues and result types. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.water.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
