package org.throughline.sim.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.throughline.sim.image.ImageFiles;
import org.throughline.sim.image.UnusableImage;

/** What a property takes. */
public sealed interface PropertyType {
    /** In the user's terms, completing "takes ...". */
    String description();

    /** A {@link Value.Number}. */
    record Number(Dimension dimension) implements PropertyType {
        @Override
        public String description() {
            return dimension.description();
        }
    }

    /** A {@link Value.Point}: two lengths. */
    record Point() implements PropertyType {
        @Override
        public String description() {
            return "a point (x, y) of two lengths";
        }
    }

    /** A {@link Value.Flag}. */
    record Flag() implements PropertyType {
        @Override
        public String description() {
            return "true or false";
        }
    }

    /** A {@link Value.File} that holds a PNG. */
    record Image() implements PropertyType {
        /** Why the file cannot be used. */
        public Optional<String> problem(Value.File file) {
            try {
                ImageFiles.load(file.location());
                return Optional.empty();
            } catch (UnusableImage e) {
                return Optional.of(e.about(file.name()));
            }
        }

        @Override
        public String description() {
            return "the path of a PNG file, in quotes";
        }
    }

    /** A {@link Value.Sequence} of {@link Value.Form}s. */
    record Path(List<FormType> forms) implements PropertyType {
        public Path {
            forms = List.copyOf(forms);
        }

        public Optional<FormType> form(String name) {
            return forms.stream().filter(form -> form.name().equals(name)).findFirst();
        }

        @Override
        public String description() {
            return "a list of " + forms.stream().map(FormType::signature).collect(Collectors.joining(", "));
        }
    }
}
