/** Projects as XLSX workbooks, one sheet to a table. They are streamed as plain XML, which starts at once and can be bounded. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.tables.xlsx;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
