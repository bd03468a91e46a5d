/** What a spreadsheet does with any table: cursor and ranges, sorting, filters, copy, paste and fill. It needs no display. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.views.range;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
