/** What the tests of every field share. It is not part of the product. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.testing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
