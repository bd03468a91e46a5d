/** The editor of a network's plan, which each field extends with its own {@link org.hydraft.ui.network.field.NetworkField}. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.network;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
