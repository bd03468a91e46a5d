package org.hydraft.drawing.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.extension.Extension;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.label.Labeller;
import org.hydraft.model.project.TitleBlock;

/** Draws the sets that the installed fields contribute. */
public final class SheetSets {
    public static final String POINT = "org.hydraft.drawing.sheets";

    private static final Messages TEXTS = Messages.of(SheetSets.class);

    private SheetSets() {}

    /**
     * Those that have any sheet for this project.
     *
     * @throws Refusal if the project fixes a paper or a scale that cannot be kept
     */
    public static List<SheetSet> draw(GeneratorContext context) {
        List<Extension> all = context.extensions().at(POINT);
        List<SheetSet> sets = new ArrayList<>();
        int done = 0;
        for (Extension set :
                all.stream().filter(each -> each.attribute("set").isEmpty()).toList()) {
            SetDefinition definition = set.create(SetDefinition.class);
            List<Page> pages = new ArrayList<>();
            List<Block> generalData = new ArrayList<>();
            for (Extension source : all.stream()
                    .filter(each -> each.attribute("set").equals(set.id()))
                    .toList()) {
                Progress part = context.progress().part(done++, all.size());
                SheetContext sheets = new SheetContext(
                        new GeneratorContext(context.calculation(), context.language(), context.extensions(), part));
                part.checkCancelled();
                part.report(TEXTS.text("drawing", definition.title(sheets)), 0);
                SheetSource sheetSource = source.create(SheetSource.class);
                pages.addAll(sheetSource.pages(sheets));
                generalData.addAll(sheetSource.generalData(sheets));
            }
            if (!pages.isEmpty()) {
                sets.add(assemble(new SheetContext(context), set.id(), definition, pages, generalData));
            }
        }
        return sets;
    }

    /** Numbers and frames the pages, after the general data if the set has any. */
    public static SheetSet assemble(
            SheetContext context, String id, SetDefinition definition, List<Page> pages, List<Block> generalData) {
        Language language = context.language();
        TitleBlock project = context.calculation().settings(TitleBlock.class);
        String code = Stream.of(
                        Objects.requireNonNullElse(project.getCode(), ""),
                        definition.mark(context).in(language))
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining("-"));
        List<Page> all = definition.hasGeneralData() ? GeneralData.before(pages, context, generalData) : pages;
        Frame frame = new Frame(project, Text.of(code), definition.title(context), all.size());
        List<Sheet> sheets = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Page page : all) {
            int number = sheets.size() + 1;
            String unique = page.id();
            while (!ids.add(unique)) {
                unique += "-" + number;
            }
            sheets.add(new Sheet(
                    unique,
                    number,
                    page.title().in(language),
                    page.paper(),
                    frame.round(labelled(page, context), number)));
        }
        return new SheetSet(id, code, definition.title(context).in(language), List.copyOf(sheets));
    }

    /** A page that its field laid out by itself may still have labels to place. */
    private static Page labelled(Page page, SheetContext context) {
        if (page.content().wishes().isEmpty()) {
            return page;
        }
        Box frame = page.paper().frame().grown(-1);
        Box area = new Box(frame.left(), page.form().on(page.paper()).top() + 1, frame.right(), frame.top());
        return new Page(
                page.id(),
                page.title(),
                page.scale(),
                page.paper(),
                page.form(),
                Labeller.place(page.content(), area, context.movedLabels()).withFootnotes());
    }
}
