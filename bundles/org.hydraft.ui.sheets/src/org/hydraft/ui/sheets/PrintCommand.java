package org.hydraft.ui.sheets;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.sheet.Sheet;
import org.hydraft.drawing.sheet.SheetSet;
import org.hydraft.ui.part.LongTask;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.part.WindowCommand;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.sheets.preview.SheetPrinter;

/** Prints the sheet that the Documents editor shows, or all sheets. */
public final class PrintCommand implements WindowCommand {
    private static final Messages TEXTS = Messages.of(PrintCommand.class);

    @Override
    public Text label() {
        return TEXTS.text("print");
    }

    @Override
    public void run(Session session, Shell shell) {
        Issue issue = new Issue(session);
        LongTask.run(shell, TEXTS.text("drawing"), progress -> Draughtsman.draw(issue.calculate(progress)))
                .map(PrintCommand::choose)
                .filter(sheets -> !sheets.isEmpty())
                .ifPresent(sheets -> print(shell, sheets));
    }

    private static List<Sheet> choose(List<SheetSet> sets) {
        List<Sheet> all = sets.stream().flatMap(set -> set.sheets().stream()).toList();
        if (all.isEmpty()) {
            throw Refusal.badInput(Fault.of(ElementRef.NONE, "", TEXTS.text("nothingYet")));
        }
        Optional<Sheet> shown = Parts.activeEditor(DocumentsEditor.class)
                .flatMap(DocumentsEditor::shownSheet)
                .flatMap(key -> key.findIn(sets));
        if (shown.isEmpty()) {
            return all;
        }
        List<Text> answers =
                List.of(TEXTS.text("print.this"), TEXTS.text("print.all", all.size()), TEXTS.text("cancel"));
        return switch (Prompts.current()
                .ask(
                        TEXTS.text("print.title"),
                        TEXTS.text("print.which", shown.get().title()),
                        answers)) {
            case 0 -> List.of(shown.get());
            case 1 -> all;
            default -> List.of();
        };
    }

    private static void print(Shell shell, List<Sheet> sheets) {
        PrintDialog dialog = new PrintDialog(shell);
        dialog.setStartPage(1);
        dialog.setEndPage(sheets.size());
        PrinterData settings = dialog.open();
        if (settings != null) {
            List<Sheet> pages = settings.scope == PrinterData.PAGE_RANGE
                    ? sheets.stream()
                            .limit(Math.max(0, settings.endPage))
                            .skip(Math.max(0, settings.startPage - 1))
                            .toList()
                    : sheets;
            int reduced = SheetPrinter.print(settings, "Hydraft", pages);
            Parts.say(TEXTS.text(reduced == 0 ? "print.done" : "print.reduced", pages.size(), reduced));
        }
    }
}
