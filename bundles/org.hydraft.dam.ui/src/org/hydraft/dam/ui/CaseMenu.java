package org.hydraft.dam.ui;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.hydraft.core.extension.Extension;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.SlopeSide;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.dam.model.water.PorePressureSource;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Words;

/** The slope, the circle and the source of pore pressure of the case that is shown. */
record CaseMenu(SectionPart part, DamCase loadCase, Menu menu) {
    private static final Messages TEXTS = Messages.of(CaseMenu.class);

    void fill() {
        item(
                TEXTS.text("keepCircle"),
                SlipCircle.of(loadCase).isPresent(),
                Grips.giving(loadCase, part.scene.circle()));
        item(TEXTS.text("search"), SlipCircle.of(loadCase).isEmpty(), Grips.giving(loadCase, Optional.empty()));
        new MenuItem(menu, SWT.SEPARATOR);
        for (SlopeSide side : SlopeSide.VALUES) {
            item(
                    TEXTS.text("slope." + side.getLiteral()),
                    loadCase.getSlope() == side,
                    edits -> loadCase.setSlope(side));
        }
        new MenuItem(menu, SWT.SEPARATOR);
        String chosen = loadCase.getPorePressureSource();
        item(
                TEXTS.text("source", TEXTS.text("automatic")),
                chosen == null,
                edits -> loadCase.setPorePressureSource(null));
        for (Extension source : part.scene.session.installation().extensions().at(PorePressureSource.POINT)) {
            item(
                    TEXTS.text("source", source.create(PorePressureSource.class).label()),
                    source.id().equals(chosen),
                    edits -> loadCase.setPorePressureSource(source.id()));
        }
    }

    private void item(Text label, boolean checked, Consumer<Edits> change) {
        MenuItem item = new MenuItem(menu, SWT.CHECK);
        item.setText(Words.of(label));
        item.setSelection(checked);
        item.addListener(SWT.Selection, event -> {
            part.scene.trial = Optional.empty();
            part.scene.session.edit(label, change);
            part.update();
        });
    }
}
