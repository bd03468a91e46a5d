/** The specification of equipment, products and materials (GOST 21.110), and the extension point for its items. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.documents.specification;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
