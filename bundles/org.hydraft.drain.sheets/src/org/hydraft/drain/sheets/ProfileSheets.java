package org.hydraft.drain.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.profile.Profile;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;

/** Profiles that cover every siphon: each runs down one branch to its chamber, and up another where there is one. */
public final class ProfileSheets implements SheetSource {
    @Override
    public List<Page> pages(SheetContext context) {
        return Drainage.of(context.calculation()).stream()
                .flatMap(drainage -> drainage.chambers().stream().flatMap(chamber -> of(drainage, chamber).stream()))
                .flatMap(profile -> profile.pages(context).stream())
                .toList();
    }

    /** Those of one chamber, the longest first. */
    public static List<Profile> of(Drainage drainage, int chamber) {
        WellField field = drainage.field();
        Set<Integer> fed = drainage.wells().stream().map(field::next).collect(Collectors.toSet());
        List<Integer> ends = new ArrayList<>(field.branchesOf(chamber).stream()
                .flatMap(branch -> branch.wells().stream())
                .filter(well -> !fed.contains(well))
                .sorted(Comparator.comparingInt(well -> -field.path(well).size()))
                .toList());
        List<Profile> profiles = new ArrayList<>();
        while (!ends.isEmpty()) {
            int first = ends.remove(0);
            Optional<Integer> second = ends.stream()
                    .filter(end -> field.branchOf(end) != field.branchOf(first))
                    .findFirst();
            second.ifPresent(ends::remove);
            profiles.add(new SiphonProfile(
                            drainage,
                            chamber,
                            field.path(Math.min(first, second.orElse(first))),
                            second.map(other -> field.path(Math.max(first, other)))
                                    .orElse(List.of()))
                    .profile());
        }
        return profiles;
    }

    /** The profile from a well through its chamber, and on to the other if that is a well of another of its branches. */
    public static Optional<Drawing> between(
            Calculation calculation, Language language, String fromId, String toId, double widthMm, double heightMm) {
        return Drainage.of(calculation).flatMap(drainage -> {
            WellField field = drainage.field();
            List<Integer> ends = Stream.of(fromId, toId)
                    .flatMap(id -> drainage.wells().stream()
                            .filter(well -> field.well(well).id().equals(id)))
                    .toList();
            Set<String> chambers = Stream.of(fromId, toId)
                    .map(id -> ends.stream()
                            .filter(well -> field.well(well).id().equals(id))
                            .findFirst()
                            .map(well -> drainage.chamber(field.chamberOf(well)).id())
                            .orElse(id))
                    .collect(Collectors.toSet());
            if (ends.isEmpty() || chambers.size() > 1) {
                return Optional.empty();
            }
            List<Integer> down = field.path(ends.get(0));
            List<Integer> up = field.path(ends.get(ends.size() - 1));
            boolean isApart = Collections.disjoint(down, up);
            return Optional.of(new SiphonProfile(
                            drainage,
                            field.chamberOf(ends.get(0)),
                            isApart || down.size() >= up.size() ? down : up,
                            isApart ? up : List.of())
                    .profile()
                    .figure(language, widthMm, heightMm));
        });
    }
}
