package org.hydraft.ui.network.underlay;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.hydraft.basemap.BaseMap;
import org.hydraft.basemap.dxf.DxfReader;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.survey.Terrain;
import org.hydraft.core.table.Limits;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Underlay;
import org.locationtech.jts.geom.Envelope;

/** The underlays and the terrain of a project. A file is read once, and again when it has changed. */
public final class Backdrops {
    private static final Messages TEXTS = Messages.of(Backdrops.class);

    /** The content of a file: a drawing in its own units, or a picture. */
    public record Source(Optional<BaseMap> map, Optional<Picture> picture, long modified) {}

    private final Map<Path, Source> sources = new HashMap<>();
    private List<Backdrop> all = List.of();
    private List<Text> troubles = List.of();
    private Optional<Terrain> terrain = Optional.empty();
    private Linework contours = Linework.NONE;

    /** @throws Refusal if the file is neither a drawing nor a picture that can be read */
    public Source read(Path file) {
        Source known = sources.get(file);
        long modified = file.toFile().lastModified();
        if (known != null && known.modified() == modified) {
            return known;
        }
        Source fresh = file.toString().toLowerCase(Locale.ROOT).endsWith(".dxf")
                ? new Source(Optional.of(DxfReader.read(file)), Optional.empty(), modified)
                : new Source(Optional.empty(), Optional.of(readPicture(file)), modified);
        sources.put(file, fresh);
        if (known != null) {
            known.picture().ifPresent(Picture::dispose);
        }
        return fresh;
    }

    private static Picture readPicture(Path file) {
        try (InputStream bytes = new ByteArrayInputStream(Limits.bytesOf(file))) {
            return new Picture(new ImageData(bytes));
        } catch (IOException e) {
            throw Refusal.cannotRead(file, e);
        } catch (SWTException | IllegalArgumentException e) {
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("notAPicture")));
        }
    }

    /** An underlay that cannot be read is left out, and named among the {@link #troubles()}. */
    public void update(List<Underlay> rows, Function<String, Path> resolve) {
        List<Backdrop> read = new ArrayList<>();
        List<Text> unread = new ArrayList<>();
        for (Underlay row : rows) {
            try {
                Source source = read(resolve.apply(Objects.requireNonNullElse(row.getFile(), "")));
                Optional<BaseMap> placed = source.map().map(map -> map.placed(row));
                read.add(new Backdrop(
                        row,
                        placed,
                        placed.map(map -> Linework.of(map, Set.copyOf(row.getHiddenLayers())))
                                .orElse(Linework.NONE),
                        source.picture()));
            } catch (Refusal refusal) {
                unread.add(TEXTS.text("unread", row.getId(), refusal.describe()));
            } catch (InvalidPathException e) {
                unread.add(TEXTS.text("unread", row.getId(), e.getMessage()));
            }
        }
        all = List.copyOf(read);
        troubles = List.copyOf(unread);
    }

    public void update(Optional<Terrain> surveyed) {
        if (!terrain.equals(surveyed)) {
            terrain = surveyed;
            contours = surveyed.map(Contours::of).orElse(Linework.NONE);
        }
    }

    public List<Backdrop> all() {
        return all;
    }

    public List<Backdrop> visible() {
        return all.stream().filter(backdrop -> backdrop.row().isVisible()).toList();
    }

    public List<Text> troubles() {
        return troubles;
    }

    public Linework contours() {
        return contours;
    }

    public OptionalDouble groundM(PlanPoint point) {
        return terrain.map(known -> known.levelM(point)).orElse(OptionalDouble.empty());
    }

    /** The visible lines that meet an area. */
    public List<List<PlanPoint>> linesWithin(Envelope area) {
        return visible().stream()
                .flatMap(backdrop -> backdrop.linework().strokes().within(area).stream())
                .map(Linework.Stroke::points)
                .toList();
    }

    public Envelope bounds() {
        Envelope bounds = contours.bounds();
        visible().forEach(backdrop -> bounds.expandToInclude(backdrop.bounds()));
        return bounds;
    }

    public void dispose() {
        sources.values().forEach(source -> source.picture().ifPresent(Picture::dispose));
    }
}
