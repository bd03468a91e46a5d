package org.hydraft.ui.sheets.preview;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Paper;
import org.hydraft.drawing.sheet.Sheet;

/** Prints sheets, one to a page: at their true size where the page is large enough, and else reduced to fit it. */
public final class SheetPrinter {
    private static final double MM_PER_INCH = 25.4;
    /** Printers round the size of their paper. */
    private static final double SLACK = 1.01;

    private SheetPrinter() {}

    /**
     * @return how many sheets were reduced, and so are not to scale
     * @throws Refusal if the printer does not take the job
     */
    public static int print(PrinterData settings, String jobName, List<Sheet> sheets) {
        Printer printer = new Printer(settings);
        try {
            if (!printer.startJob(jobName)) {
                throw Refusal.badInput(Fault.inFile(
                        String.valueOf(settings.name),
                        0,
                        Messages.of(SheetPrinter.class).text("refused")));
            }
            SheetFont font = new SheetFont(printer);
            GC gc = new GC(printer);
            int reduced = 0;
            for (Sheet sheet : sheets) {
                printer.startPage();
                reduced += printPage(printer, gc, font, sheet) ? 0 : 1;
                printer.endPage();
            }
            gc.dispose();
            font.dispose();
            printer.endJob();
            return reduced;
        } finally {
            printer.dispose();
        }
    }

    /** Returns whether it is at its true size. */
    private static boolean printPage(Printer printer, GC gc, SheetFont font, Sheet sheet) {
        Rectangle printable = printer.getClientArea();
        Rectangle page = printer.computeTrim(0, 0, printable.width, printable.height);
        Paper paper = sheet.paper();
        boolean turned = paper.widthMm() > paper.heightMm() != page.width > page.height;
        Paper onPage = turned ? paper.turned() : paper;
        Point dpi = printer.getDPI();
        double truePxPerMm = dpi.x / MM_PER_INCH;
        boolean fits = onPage.widthMm() * truePxPerMm <= page.width * SLACK
                && onPage.heightMm() * truePxPerMm <= page.height * SLACK;
        Rectangle area = fits ? page : printable;
        double pxPerMm = fits ? truePxPerMm : Math.min(area.width / onPage.widthMm(), area.height / onPage.heightMm());

        Xy middleMm = new Xy(paper.widthMm() / 2, paper.heightMm() / 2);
        double angleDeg = turned ? 90 : 0;
        var view = new PaperView(pxPerMm, Xy.ORIGIN)
                .placing(middleMm.rotated(angleDeg), new Xy(area.x + area.width / 2.0, area.y + area.height / 2.0));
        var surface = new SwtSurface(gc, view, font);
        sheet.drawing().items().forEach(item -> item.placed(Xy.ORIGIN, angleDeg).paint(surface));
        return fits;
    }
}
