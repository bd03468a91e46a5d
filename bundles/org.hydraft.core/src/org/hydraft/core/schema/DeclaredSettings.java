package org.hydraft.core.schema;

import org.hydraft.model.project.impl.SettingsImpl;

/**
 * Settings that a plug-in declares in Java, with no {@code .ecore} file and no generated code. A subclass holds its
 * {@link SettingsDeclaration} and reads each {@link Setting} with {@link #get}.
 */
public abstract class DeclaredSettings extends SettingsImpl {
    protected DeclaredSettings(SettingsDeclaration declaration) {
        eSetClass(declaration.settingsClass());
    }

    /** The project's value, else the default. */
    protected final <T> T get(Setting<T> setting) {
        return setting.valueIn(this);
    }
}
