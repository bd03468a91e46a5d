package org.hydraft.ui.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.hydraft.core.text.Text;
import org.hydraft.tables.xlsx.Template;
import org.hydraft.ui.file.Exchange;
import org.hydraft.ui.file.Memory;
import org.hydraft.ui.file.ProjectFiles;
import org.hydraft.ui.file.Templates;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** The menus, the toolbar and the status line. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
    private final Session session;
    private final Desk desk;
    private final Commands commands;
    private final ProjectFiles files;
    private final Map<Placement, IAction> contributed = new LinkedHashMap<>();
    private final List<MenuManager> menus = new ArrayList<>();

    Menus(IActionBarConfigurer bars, Session session, Desk desk) {
        super(bars);
        this.session = session;
        this.desk = desk;
        this.commands = new Commands(session);
        this.files = new ProjectFiles(session);
    }

    @Override
    protected void makeActions(IWorkbenchWindow window) {
        for (Placement placement : Placement.all(session, "command")) {
            SafeRunner.run(() -> contributed.put(placement, commands.contributed(placement)));
        }
        menus.addAll(List.of(
                fileMenu(),
                editMenu(window),
                viewMenu(),
                withContributions(menu("draw")),
                calculateMenu(),
                helpMenu()));
        commands.all().forEach(this::register);
        commands.statusChanged();
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                commands.statusChanged();
            }
        });
    }

    private static MenuManager menu(String name) {
        return new MenuManager(Words.of(Menus.class, "menu." + name), "org.hydraft.ui.menu." + name);
    }

    /** Adds a group of items, parted from the last by a line. */
    private static void group(IContributionManager menu, IAction... actions) {
        menu.add(new Separator());
        Arrays.stream(actions).forEach(menu::add);
    }

    private MenuManager withContributions(MenuManager menu) {
        addContributions(menu, placement -> menu.getId()
                .endsWith(".menu." + placement.extension().attribute("menu")));
        return menu;
    }

    private void addContributions(IContributionManager bar, Predicate<Placement> wanted) {
        contributed.keySet().stream()
                .filter(wanted)
                .collect(Collectors.groupingBy(
                        placement -> placement.extension().attribute("menu") + placement.group(),
                        LinkedHashMap::new,
                        Collectors.mapping(contributed::get, Collectors.toList())))
                .values()
                .forEach(actions -> group(bar, actions.toArray(IAction[]::new)));
    }

    private MenuManager fileMenu() {
        MenuManager menu = menu("file");
        group(
                menu,
                commands.always("new", files::createNew).icon("new"),
                commands.always("open", files::chooseAndOpen).icon("open"),
                commands.always("openFolder", files::chooseAndOpenFolder));
        MenuManager recent = menu("recent");
        recent.add(new RecentItems(session));
        menu.add(recent);
        group(
                menu,
                commands.onProject("save", files::save).icon("save"),
                commands.onProject("saveAs", files::saveAs),
                commands.onProject("close", desk::closeProject));
        menu.add(new Separator());
        menu.add(formatsMenu("import", extension -> true, Exchange::chooseAndImport));
        menu.add(formatsMenu("export", session.installation().formats()::holdsProject, Exchange::chooseAndExport));
        menu.add(templatesMenu());
        group(withContributions(menu), commands.always("exit", PlatformUI.getWorkbench()::close));
        return menu;
    }

    private MenuManager templatesMenu() {
        MenuManager menu = menu("template");
        for (Template template : Template.all(session.schema())) {
            Text label = Text.join("", List.of(template.label(), Text.of("…")));
            menu.add(commands.labelled(
                    "template." + template.field(), () -> label, () -> Templates.chooseAndCreate(session, template)));
        }
        return menu;
    }

    private MenuManager formatsMenu(String name, Predicate<String> offered, Consumer<Exchange> work) {
        MenuManager menu = menu(name);
        for (String extension : session.installation().formats().fileExtensions().stream()
                .filter(offered)
                .toList()) {
            Exchange exchange = new Exchange(session, extension);
            Text label = Text.join("", List.of(exchange.label(), Text.of("…")));
            menu.add(commands.labelled(
                            name + "." + (extension.isEmpty() ? "folder" : extension),
                            () -> label,
                            () -> work.accept(exchange))
                    .when(session::hasProject));
        }
        return withContributions(menu);
    }

    private MenuManager editMenu(IWorkbenchWindow window) {
        MenuManager menu = menu("edit");
        group(menu, commands.undo(), commands.redo());
        menu.add(new Separator());
        for (ActionFactory kind :
                List.of(ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.DELETE)) {
            menu.add(ofActivePart(window, kind, true));
        }
        menu.add(new Separator());
        menu.add(ofActivePart(window, ActionFactory.SELECT_ALL, false));
        menu.add(ofActivePart(window, ActionFactory.FIND, true));
        return withContributions(menu);
    }

    /** A standard command, which the active editor or view handles. */
    private static IContributionItem ofActivePart(IWorkbenchWindow window, ActionFactory kind, boolean hasIcon) {
        var item = new CommandContributionItemParameter(
                window, kind.getId(), kind.getCommandId(), CommandContributionItem.STYLE_PUSH);
        item.label = Words.of(Menus.class, kind.getId());
        item.icon = hasIcon ? Icons.descriptor(Menus.class, kind.getId()) : null;
        return new CommandContributionItem(item);
    }

    private MenuManager viewMenu() {
        MenuManager menu = withContributions(menu("view"));
        addParts(menu, "editor", Parts::showEditor);
        addParts(menu, "view", Parts::showView);
        group(menu, commands.onProject("resetLayout", desk::resetLayout));
        MenuManager languages = menu("language");
        LanguageAction.all(new Memory(session.installation().home())).forEach(languages::add);
        menu.add(languages);
        return menu;
    }

    private void addParts(MenuManager menu, String kind, Consumer<String> show) {
        menu.add(new Separator());
        for (Placement part : Placement.all(session, kind)) {
            Text title = part.title();
            menu.add(commands.labelled("show." + part.id(), () -> title, () -> show.accept(part.id()))
                    .when(session::hasProject));
        }
    }

    private MenuManager calculateMenu() {
        MenuManager menu = menu("calculate");
        group(
                menu,
                commands.onProject("calculate", session::calculate).icon("calculate"),
                commands.onProject("stop", session::cancelCalculation)
                        .when(() -> session.progress().isPresent())
                        .icon("stop"));
        group(
                menu,
                commands.adopt("adopt", element -> true).icon("adopt"),
                commands.adopt("adoptSelected", session::isSelected));
        return withContributions(menu);
    }

    private MenuManager helpMenu() {
        MenuManager menu = withContributions(menu("help"));
        group(menu, commands.always("keys", Help::showKeys));
        group(menu, commands.always("plugins", PluginsDialog::show), commands.always("about", AboutDialog::show));
        return menu;
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        menus.stream().filter(menu -> !menu.isEmpty()).forEach(bar::add);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        group(tools, own("new"), own("open"), own("save"));
        group(tools, own("undo"), own("redo"));
        addContributions(
                tools, placement -> Boolean.parseBoolean(placement.extension().attribute("toolbar")));
        tools.add(new Separator());
        for (String name : List.of("calculate", "adopt")) {
            var item = new ActionContributionItem(own(name));
            item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
            tools.add(item);
        }
        tools.add(new Separator());
        tools.add(new CaseChooser(session));
        bar.add(new ToolBarContributionItem(tools, "org.hydraft.ui.toolbar"));
    }

    private IAction own(String name) {
        return getAction("org.hydraft.ui." + name);
    }

    @Override
    protected void fillStatusLine(IStatusLineManager line) {
        line.add(new CalculationStatus(session));
    }
}
