package org.hydraft.example.surge;

import org.hydraft.core.schema.DeclaredSettings;
import org.hydraft.core.schema.Setting;
import org.hydraft.core.schema.SettingsDeclaration;

/** The settings {@code surge.*}. */
final class SurgeSettings extends DeclaredSettings {
    static final SettingsDeclaration DECLARED =
            new SettingsDeclaration("surge", SurgeSettings.class, SurgeSettings::new);
    private static final Setting<Double> ALLOWED_HEAD =
            DECLARED.number("allowed_head_m", 160).above(0);

    SurgeSettings() {
        super(DECLARED);
    }

    double allowedHeadM() {
        return get(ALLOWED_HEAD);
    }
}
