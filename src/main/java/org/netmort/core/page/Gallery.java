package org.netmort.core.page;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.netmort.core.compute.Workers;

/** The pictures of a document's charts, drawn side by side before its text is written. */
final class Gallery {
    private static final int MOST_THREADS = 4;

    /** A figure in its place on the page. */
    record Panel(Figure figure, int width) {}

    private final IdentityHashMap<Panel, Optional<Picture>> pictures = new IdentityHashMap<>();

    Gallery(List<Panel> panels) {
        try (Workers workers =
                new Workers(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()))) {
            List<Optional<Picture>> drawn = workers.map(
                    panels.size(),
                    i -> Picture.of(
                            panels.get(i).figure().chart(), panels.get(i).width()));
            for (int i = 0; i < panels.size(); i++) {
                pictures.put(panels.get(i), drawn.get(i));
            }
        }
    }

    /** Empty on a machine that cannot draw. */
    Optional<Picture> picture(Panel panel) {
        return requireNonNull(pictures.get(panel));
    }
}
