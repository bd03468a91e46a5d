package org.hydraft.water.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.Cells;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.network.results.Look;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowCommand;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.hydraft.water.model.network.SweepSettings;
import org.hydraft.water.model.network.WaterPackage;

/** A command that changes how the water network is calculated. */
abstract class NetworkCommand implements WindowCommand {
    static final Messages TEXTS = Messages.of(NetworkCommand.class);

    @Override
    public boolean isEnabled(Session session) {
        return !NetworkTypes.rows(session.project(), WaterPackage.Literals.WATER_PIPE)
                .isEmpty();
    }

    /** Asks for a value of a setting, within its range. Empty if the user cancels. */
    final Optional<Double> ask(Session session, Shell shell, String key, String question, double usual) {
        Column setting = session.schema().setting(key).orElseThrow();
        String now = setting.text(Projects.settings(session.project(), setting.owner()));
        double[] value = {usual};
        InputDialog dialog = new InputDialog(
                shell,
                Words.of(label()).replace("…", ""),
                Words.of(TEXTS.text(question)),
                now.isEmpty() ? Numbers.exact(usual) : now,
                text -> {
                    try {
                        value[0] = Cells.number(text.strip(), true);
                        Optional<Text> fault = setting.range().fault(value[0]);
                        return fault.isPresent() ? Words.of(fault.get()) : null;
                    } catch (BadValue bad) {
                        return Words.of(bad.reason());
                    }
                });
        return dialog.open() == Window.OK ? Optional.of(value[0]) : Optional.empty();
    }

    final void changeSweeps(Session session, Consumer<SweepSettings> change, UnaryOperator<Look> look) {
        session.edit(
                label(), edits -> change.accept((SweepSettings) edits.settings(WaterPackage.Literals.SWEEP_SETTINGS)));
        // Where there is no such case, the first is shown, as it is the first that is swept.
        session.chooseCase("peak");
        if (Parts.showEditor("org.hydraft.water.ui.plan") instanceof WaterEditor editor) {
            editor.changeLook(look);
        }
    }
}
