package org.hydraft.documents.specification;

import java.util.Arrays;
import java.util.List;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.sheet.Form;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Pages;
import org.hydraft.drawing.sheet.Paper;
import org.hydraft.drawing.sheet.SetDefinition;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;

/** The specification as a set of A3 sheets of its own. */
public final class SpecificationSheets implements SetDefinition, SheetSource {
    @Override
    public Text mark(SheetContext context) {
        Language language = context.language();
        List<String> sets = context.generator().extensions().createAll(ItemSource.POINT, ItemSource.class).stream()
                .filter(source -> !source.items(context.generator()).isEmpty())
                .map(source -> source.setMark().in(language))
                .filter(mark -> !mark.isEmpty())
                .distinct()
                .toList();
        // A specification of several sets belongs to none of them.
        return Messages.of(SpecificationSheets.class).text("mark", sets.size() == 1 ? sets.get(0) + "." : "");
    }

    @Override
    public Text title(SheetContext context) {
        return Specification.title();
    }

    @Override
    public boolean hasGeneralData() {
        return false;
    }

    @Override
    public List<Page> pages(SheetContext context) {
        SheetTable table = new SheetTable(Text.EMPTY).heights(FormColumn.HEADER_HEIGHT_MM, FormColumn.ROW_HEIGHT_MM);
        for (FormColumn column : FormColumn.values()) {
            table.column(column.heading(), column.widthMm(), column.isProse() ? Align.LEFT : Align.CENTRE);
        }
        for (Specification.Section section :
                Specification.of(context.generator()).sections()) {
            table.heading(section.heading());
            section.lines()
                    .forEach(line -> table.row(Arrays.stream(FormColumn.values())
                            .<Text>map(column -> language -> column.text(line, language))
                            .toArray(Text[]::new)));
        }
        return table.isEmpty()
                ? List.of()
                : Pages.text(context, "specification", Specification.title(), Paper.A3, Form.DRAWING, List.of(table));
    }
}
