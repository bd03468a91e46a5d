package org.hydraft.ui.sheets;

import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.WindowCommand;
import org.hydraft.ui.session.Session;

/** Opens the form of the title block. */
public final class TitleBlockCommand implements WindowCommand {
    @Override
    public Text label() {
        return Messages.of(TitleBlockCommand.class).text("titleBlock");
    }

    @Override
    public void run(Session session, Shell shell) {
        new TitleBlockForm(shell, session).open();
    }
}
