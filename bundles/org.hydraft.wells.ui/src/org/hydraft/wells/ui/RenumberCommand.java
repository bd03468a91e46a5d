package org.hydraft.wells.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.ui.part.WindowCommand;
import org.hydraft.ui.session.Session;
import org.hydraft.wells.model.layout.Site;

/** Gives the engineer's wells their numbers in the sequence from the source. */
public final class RenumberCommand implements WindowCommand {
    @Override
    public Text label() {
        return Wells.say("renumber");
    }

    @Override
    public boolean isEnabled(Session session) {
        return Wells.areFresh(session)
                && !Projects.rows(session.project(), "wells").isEmpty();
    }

    @Override
    public void run(Session session, Shell shell) {
        List<Site> sites =
                Wells.of(session).map(detailing -> detailing.layout().sites()).orElse(List.of());
        Map<Element, String> names = new LinkedHashMap<>();
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            String name = Site.name(i + 1, site.hydrant());
            session.find(site.element()).filter(row -> site.given()).ifPresent(row -> names.put(row, name));
        }
        session.edit(label(), edits -> edits.rename(names));
    }
}
