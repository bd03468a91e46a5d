/** The editor of the drainage. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.drain.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
