package org.hydraft.ui.part;

/** The ids that other bundles refer to. */
public final class WindowIds {
    /** The extension point that places editors, views and commands in the window. */
    public static final String POINT = "org.hydraft.ui.window";

    public static final String PROJECT_VIEW = "org.hydraft.ui.views.project";
    public static final String PROPERTIES_VIEW = "org.hydraft.ui.views.properties";
    public static final String TABLE_VIEW = "org.hydraft.ui.views.table";
    public static final String FINDINGS_VIEW = "org.hydraft.ui.views.findings";
    public static final String STEPS_VIEW = "org.hydraft.ui.views.steps";
    public static final String DOCUMENTS_EDITOR = "org.hydraft.ui.sheets.documents";

    private WindowIds() {}
}
