package org.hydraft.sewer.model.norms;

import java.util.Objects;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.sewer.model.network.SewerSettings;

/** What a material suggests for the settings that are left empty. */
public record SewerMaterial(String material, double roughness, double maxVelocityMps) {
    public static final Catalogue<SewerMaterial> CATALOGUE = new Catalogue<>("sewer_materials", SewerMaterial.class);

    /** The project's material, with the figures of the settings where they are given. */
    public static SewerMaterial of(Inputs inputs) {
        SewerSettings settings = inputs.settings(SewerSettings.class);
        SewerMaterial listed = SewerNorms.rising(
                        inputs, CATALOGUE, SewerMaterial::roughness, row -> row.roughness > 0 && row.maxVelocityMps > 0)
                .stream()
                .filter(row -> row.material.equals(settings.getMaterial()))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput(Fault.of(
                        ElementRef.setting("sewer.material"),
                        "",
                        Messages.of(SewerMaterial.class).text("noMaterial", settings.getMaterial()))));
        return new SewerMaterial(
                listed.material,
                Objects.requireNonNullElse(settings.getRoughness(), listed.roughness),
                Objects.requireNonNullElse(settings.getMaxVelocityMps(), listed.maxVelocityMps));
    }

    /** One of an office's own goes by its name in the catalogue. */
    public Text label() {
        return Messages.of(SewerMaterial.class).find("material." + material).orElse(Text.of(material));
    }
}
