package org.hydraft.ui.views.content;

import java.util.Arrays;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Spelling;
import org.hydraft.core.text.Text;

/**
 * The head of a column.
 *
 * @param name as files call the column
 * @param label with its unit
 * @param caseId the case of its figures; may be empty
 */
public record Heading(String table, String name, Text label, String caseId, Text caseName, boolean numeric) {
    /** One whose case, if it has any, is called by its id. */
    public Heading(String table, String name, Text label, String caseId, boolean numeric) {
        this(table, name, label, caseId, Text.of(caseId), numeric);
    }

    /** Tells it from the other columns, and stays the same from one calculation to the next. */
    public String key() {
        return table + "." + name + "@" + caseId;
    }

    /** On one line. */
    public String title(Language language) {
        return label.in(language) + (caseId.isEmpty() ? "" : " (" + caseName.in(language) + ")");
    }

    /** Whether a spreadsheet's heading means this column, by its name or by its title in any language. */
    public boolean isCalled(String text) {
        String folded = Spelling.ofHeading(text);
        return !folded.isEmpty()
                && (Spelling.ofHeading(name).equals(folded)
                        || Arrays.stream(Language.values()).anyMatch(language -> Spelling.ofHeading(title(language))
                                .equals(folded)));
    }
}
