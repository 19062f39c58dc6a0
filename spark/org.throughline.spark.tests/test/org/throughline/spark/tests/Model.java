package org.throughline.spark.tests;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import javax.imageio.ImageIO;

/** The first example's tracer with noise and draws, on a line that is an image outside the project's folder. */
final class Model {
    private static final String CHECKS = """
            robot Noisy {
              body: Body(length = 160 mm, width = 140 mm)
              drive: DifferentialDrive(wheel = 100 mm, tread = 120 mm, topSpeed = 1000 deg/s, lag = 50 ms)
              eye: LightSensor(at = (80 mm, 0 mm), spot = 20 mm, noise = 2.0)
            }

            world Printed {
              floor: Floor(white = 100, black = 50)
              sheet: FloorImage(file = "../絵/コース.png", width = 1000 mm, at = (0 mm, -50 mm))
            }

            scenario Straight {
              let aside = uniform(-30 mm, -5 mm)
              world Printed
              robot Noisy at (0 mm, aside) heading 0 deg
              controller Tracer
              connect eye.value -> light
              connect drive.leftEncoder -> leftTurn
              connect drive.rightEncoder -> rightTurn
              connect left -> drive.left
              connect right -> drive.right
              at 0 s send start
              goal when travelled > 600 mm
              limit 5 s
              measure arrival = time when travelled > 500 mm
              expect always light < 101.0
            }

            study Quickest {
              scenario Straight
              vary pid.kp
              minimise arrival else 10 s
              repeat 4 pass 1
              trials 6 random 3
            }
            """;

    private Model() {
    }

    /** Returns the project's folder, which lies in the given one. */
    static Path write(Path folder) throws IOException {
        Path project = Files.createDirectories(folder.resolve("tracer"));
        Path example = Path.of(System.getProperty("throughline.root"), "examples", "first-lap");
        for (String file : List.of("lap.usdm", "tracer.design")) {
            Files.copy(example.resolve(file), project.resolve(file));
        }
        Files.writeString(project.resolve("line.sim"), CHECKS);
        BufferedImage image = new BufferedImage(1000, 100, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < image.getHeight(); row++) {
            for (int column = 0; column < image.getWidth(); column++) {
                image.setRGB(column, row, row >= 40 && row < 60 ? 0 : 0xFFFFFF);
            }
        }
        // A URI spells the name in bytes, which works whatever the locale of the tests.
        Path file = Path.of(URI.create(folder.toUri() + URI.create("絵/コース.png").toASCIIString()));
        Files.createDirectories(file.getParent());
        try (OutputStream out = Files.newOutputStream(file)) {
            ImageIO.write(image, "png", out);
        }
        return project;
    }
}
