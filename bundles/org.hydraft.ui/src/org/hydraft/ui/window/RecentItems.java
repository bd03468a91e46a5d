package org.hydraft.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.file.Memory;
import org.hydraft.ui.file.ProjectFiles;
import org.hydraft.ui.session.Session;

/** The recent files, listed afresh whenever their menu opens. */
@NonNullByDefault({})
final class RecentItems extends CompoundContributionItem {
    private final Session session;

    RecentItems(Session session) {
        this.session = session;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        List<CommandAction> actions = new ArrayList<>();
        for (Path file : new Memory(session.installation().home()).recentFiles()) {
            // In the label of an action, what follows the last @ would be read as its shortcut.
            Text label = Text.of(
                    "&" + (actions.size() + 1) + "  " + LegacyActionTools.escapeMnemonics(file.toString()) + "\t");
            actions.add(new CommandAction(
                    "org.hydraft.ui.recent", () -> label, () -> new ProjectFiles(session).open(file)));
        }
        if (actions.isEmpty()) {
            Text label = Messages.of(RecentItems.class).text("start.noRecent");
            actions.add(new CommandAction("org.hydraft.ui.recent", () -> label, () -> {}).when(() -> false));
        }
        actions.forEach(CommandAction::refresh);
        return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
}
