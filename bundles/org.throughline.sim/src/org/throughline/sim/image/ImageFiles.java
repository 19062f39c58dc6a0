package org.throughline.sim.image;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decodes each file once for all checks, runs and threads, and again when it has changed. */
public final class ImageFiles {
    private static final long LARGEST_FILE = 128L << 20;

    private record Entry(List<Object> version, SoftReference<GreyImage> image) {
    }

    private static final Map<Path, Entry> KEPT = new HashMap<>();

    private ImageFiles() {
    }

    public static synchronized GreyImage load(Path file) throws UnusableImage {
        try {
            BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
            if (!found.isRegularFile()) {
                throw new UnusableImage("is " + (found.isDirectory() ? "a folder" : "no ordinary file") + ". Name a PNG file.");
            }
            if (found.size() > LARGEST_FILE) {
                throw new UnusableImage("is larger than " + (LARGEST_FILE >> 20) + " MB. Scale it down, or save it in grey.");
            }
            List<Object> version = Arrays.asList(found.size(), found.lastModifiedTime(), found.fileKey());
            Entry kept = KEPT.get(file);
            GreyImage image = kept != null && kept.version().equals(version) ? kept.image().get() : null;
            if (image == null) {
                KEPT.remove(file);
                image = PngReader.read(Files.readAllBytes(file));
                KEPT.put(file, new Entry(version, new SoftReference<>(image)));
            }
            return image;
        } catch (NoSuchFileException e) {
            throw new UnusableImage("does not exist. Its path counts from the folder of this .sim file.");
        } catch (IOException e) {
            throw new UnusableImage("cannot be read" + (e instanceof AccessDeniedException ? ": permission is denied."
                    : ". Check its path, which counts from the folder of this .sim file."));
        } catch (OutOfMemoryError e) {
            throw new UnusableImage("does not fit in the memory that is free. Scale it down, or save it in grey.");
        }
    }
}
