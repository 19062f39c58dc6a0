package org.throughline.diagram;

import java.util.Locale;
import java.util.function.Function;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.Wording.Phrase;
import org.throughline.diagram.draw.Heading;
import org.throughline.diagram.scene.Scene;

/**
 * A diagram that can be drawn. Listing diagrams is cheap; only {@link #scene} lays one out.
 *
 * @param name what it is of, such as a component or a package; empty if it covers the project
 * @param subject the machine, composite, check, requirement or first file that it shows
 * @param size about how many boxes and lines it has, which is what the layout's time depends on
 */
public record Diagram(Kind kind, String name, EObject subject, int size, Function<Heading, Scene> drawing) {
    public enum Kind {
        REQUIREMENTS(Phrase.REQUIREMENTS), USE_CASES(Phrase.USE_CASES), PACKAGES(Phrase.PACKAGES), CLASSES(Phrase.CLASSES),
        WIRING(Phrase.WIRING), MACHINE(Phrase.MACHINE), SEQUENCE(Phrase.SEQUENCE);

        private final Phrase title;

        Kind(Phrase title) {
            this.title = title;
        }

        public String title(String name, Wording wording) {
            return wording.say(title) + (name.isEmpty() ? "" : ": " + name);
        }

        /** Such as "use-cases". */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Beyond this size a layout can take minutes, and no page could show it. */
    public static final int LARGEST = 1000;
    static final String NO_PACKAGE = "no package";

    public String title() {
        return title(Wording.ENGLISH);
    }

    public String title(Wording wording) {
        boolean homeless = kind == Kind.CLASSES && name.equals(NO_PACKAGE);
        return kind.title(homeless ? wording.say(Phrase.NO_PACKAGE) : name, wording);
    }

    /** Lays it out afresh. This reads the model, which is not thread-safe. */
    public Scene scene() {
        return scene(Wording.ENGLISH);
    }

    public Scene scene(Wording wording) {
        return drawing.apply(new Heading(title(wording), wording));
    }
}
