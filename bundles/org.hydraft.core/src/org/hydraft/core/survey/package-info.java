/** The ground and the plan, from which empty levels and lengths are taken. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.core.survey;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
