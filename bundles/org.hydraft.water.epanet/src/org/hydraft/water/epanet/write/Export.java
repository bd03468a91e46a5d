package org.hydraft.water.epanet.write;

/** A copy of the project that is adapted step by step until EPANET can take it, and what had to be changed. */
final class Export {
    static final Messages TEXTS = Messages.of(Export.class);
    private static final int MOST_NAMED = 10;

    final Project project;
    final RunSettings run;
    final List<Fault> warnings = new ArrayList<>();

    Export(Project original) {
        project = EcoreUtil.copy(original);
        run = (RunSettings) Projects.settingsToEdit(project, WaterPackage.Literals.RUN_SETTINGS);
    }

    <T extends Element> List<T> rows(Class<T> type) {
        return Projects.rows(project, type);
    }

    /** The pipes, then the pumps, then the valves. */
    List<WaterLink> links() {
        List<WaterLink> links = new ArrayList<>(rows(WaterPipe.class));
        links.addAll(rows(Pump.class));
        links.addAll(rows(ControlValve.class));
        return links;
    }

    Set<WaterNode> sources() {
        return Stream.concat(
                        rows(WaterNode.class).stream().filter(node -> node.getFixedHeadM() != null),
                        rows(StorageTank.class).stream().map(StorageTank::getNode))
                .collect(Collectors.toSet());
    }

    void remove(Collection<? extends Element> rows) {
        Set<Element> gone = new HashSet<>(rows);
        project.getTables().forEach(table -> table.getRows().removeAll(gone));
    }

    void warn(String key, Object... arguments) {
        warnings.add(Fault.of(ElementRef.NONE, "", TEXTS.text(key, arguments)));
    }

    /** Says nothing if there are no names. */
    void warnOf(String key, List<String> names, Object... more) {
        if (!names.isEmpty()) {
            Text first = Text.of(String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size()))));
            Text all = names.size() > MOST_NAMED ? TEXTS.text("andMore", first, names.size() - MOST_NAMED) : first;
            warn(key, Stream.concat(Stream.of(all), Arrays.stream(more)).toArray());
        }
    }

    static List<String> idsOf(Collection<? extends Element> rows) {
        return rows.stream().map(Element::getId).toList();
    }
}
