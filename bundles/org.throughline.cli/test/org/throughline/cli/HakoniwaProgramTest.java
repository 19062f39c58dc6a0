package org.throughline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.throughline.cli.ReferencePeer.actuators;
import static org.throughline.cli.ReferencePeer.assertBytes;
import static org.throughline.cli.ReferencePeer.sensors;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.cli.HakoniwaRig.Program;

/** The generated controller against an independent world. */
class HakoniwaProgramTest {
    /** A signal, where the reference has it, a value to send, and what the controller must make of that. */
    private static final List<String> READINGS = List.of("first.ambient 36 11 11", "first.color 40 5 5",
            "first.reflection 44 300 44", "first.red 48 256 256", "first.green 52 21 21", "first.blue 56 22 22",
            "gyro.angle 60 -30 30", "gyro.rate 64 -31 31", "sonar.distance 120 1234 1234", "battery.current 148 70000 70000",
            "battery.voltage 152 7200 7200", "second.ambient 160 41 41", "second.color 164 2 2", "second.reflection 168 43 43",
            "second.red 172 44 44", "second.green 176 45 45", "second.blue 180 46 46", "a.angle 288 -100000 -100000",
            "b.angle 292 52 -52", "c.angle 296 53 53", "d.angle 300 54 54");

    @TempDir
    static Path temp;
    private static Path wired;
    private static Path buttons;

    /** Power A is the number of a reading that is wrong, or 0. */
    @BeforeAll
    static void build() throws IOException, InterruptedException {
        StringBuilder tests = new StringBuilder();
        StringBuilder wires = new StringBuilder();
        for (int i = 0; i < READINGS.size(); i++) {
            String[] row = READINGS.get(i).split(" ");
            tests.append("if (seen[" + i + "] != " + row[3] + ") { wrong = " + (i + 1) + "; }\n");
            wires.append("connect " + row[0] + " -> seen[" + i + "]\n");
        }
        wired = HakoniwaRig.build(HakoniwaRig.project(temp.resolve("wired"), """
                enum Mode { Slow, Fast }
                class Stage { param 利得: real[2] = [1.0, 2.0] }
                component C period 10 ms {
                  in seen: int[21]  out wrong: int  out gain: real  out ticks: int  out extra: real
                  param kp: real = 0.05 range 0.0 .. 0.1
                  param mode: Mode = Slow
                  param divisor: int = 1
                  part stages: Stage[2]
                  do { wrong = 0; %s gain = 1000.0 * kp; ticks = ticks + 1 / divisor;
                       extra = stages[1].利得[0]; if (mode == Fast) { extra = -extra; } }
                }""".formatted(tests), """
                target ev3rt for C {
                  a: Motor(port = A)  b: Motor(port = B, reversed = true)  c: MediumMotor(port = C)  d: Motor(port = D)
                  second: ColorSensor(port = 4)  first: ColorSensor(port = 2)  gyro: GyroSensor(port = 1, reversed = true)
                  sonar: UltrasonicSensor(port = 3)  battery: Battery
                  %s
                  connect wrong -> a.power  connect gain -> b.power  connect ticks -> c.power  connect extra -> d.power
                }""".formatted(wires)));
        buttons = HakoniwaRig.build(HakoniwaRig.project(temp.resolve("buttons"), """
                component C period 10 ms { in down: bool[8]  out code: int
                  do { code = 0; for i in 0 .. 8 { if (down[i]) { code = 10 * code + i + 1; } } } }""", """
                target ev3rt for C {
                  a: Motor(port = A)  keys: Buttons  high: TouchSensor(port = 4)  low: TouchSensor(port = 1)
                  connect keys.left -> down[0]  connect keys.right -> down[1]  connect keys.up -> down[2]
                  connect keys.down -> down[3]  connect keys.enter -> down[4]  connect keys.back -> down[5]
                  connect low.pressed -> down[6]  connect high.pressed -> down[7]  connect code -> a.power
                }"""));
    }

    private static Program start(Path program, ReferencePeer world, Path files, Object... more) throws IOException {
        List<Object> words = new ArrayList<>(List.of(program, "--timeout", ReferencePeer.PATIENCE_SECONDS));
        words.addAll(files == null ? List.of("--listen", 0, "--world", world.port()) : List.of("--mmap", files));
        words.addAll(List.of(more));
        return new Program(words, temp);
    }

    private static ByteBuffer answer(long time, ReferencePeer world) throws IOException {
        return world.await(packet -> packet.getLong(8) == time && packet.getInt(544) == 1);
    }

    private static ByteBuffer withParams(ByteBuffer packet, float kp, float divisor) {
        return packet.putFloat(572, 33f).putFloat(576, kp).putFloat(580, 1f).putFloat(584, divisor);
    }

    private static ByteBuffer readings(long time) {
        ByteBuffer packet = sensors(time);
        READINGS.stream().map(row -> row.split(" "))
                .forEach(row -> packet.putInt(Integer.parseInt(row[1]), Integer.parseInt(row[2])));
        return packet;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void followsTheLayoutAndTheFlags(boolean overUdp, @TempDir Path files) throws IOException, InterruptedException {
        try (ReferencePeer world = overUdp ? ReferencePeer.udp(true) : ReferencePeer.mapped(true, files);
                Program program = start(wired, world, overUdp ? null : files, "--runs", 2, "--params",
                        "stages[1].利得[0],kp,mode,divisor")) {
            assertBytes(actuators(1, 0).putInt(544, 1), answer(1, world));
            for (int run = 1; run <= 2; run++) {
                // As a float, 0.1 is just beyond the param's range.
                world.send(withParams(sensors(20_001), 0.1f / run, 1f));
                assertBytes(actuators(10_001, 20_001).putInt(544, 1), answer(10_001, world));
                world.send(readings(30_001));
                assertBytes(actuators(20_001, 30_001).putInt(40, -100 / run).putInt(44, 1).putInt(48, -33).putInt(544, 1),
                        answer(20_001, world));
                world.send(readings(65_001));
                assertEquals(2, answer(50_001, world).getInt(44));
                world.send(sensors(66_001).putInt(560, run == 1 ? 1 : 3).putInt(564, 1).putInt(568, 2_000_000));
                assertBytes(actuators(50_001, 66_001).putInt(548, run - 1), world.await(packet -> packet.getInt(544) == 0));
                if (run == 1) {
                    world.send(sensors(1));
                    assertBytes(actuators(1, 1).putInt(544, 1), answer(1, world));
                }
            }
            program.result().ends(0).says("Run 1: goal at 4296.967 s", "Run 2: hit a wall", "Missed ticks: 4");
        }
    }

    @Test
    void readsButtonsAndTouchSensorsAndDropsBadPackets() throws IOException, InterruptedException {
        try (ReferencePeer world = ReferencePeer.udp(true); Program program = start(buttons, world, null, "--runs", 1)) {
            answer(1, world);
            world.send(sensors(20_001));
            answer(10_001, world);
            world.sendRubbish(sensors(900_001));
            world.send(sensors(20_000).putInt(560, 2));
            for (int i = 0; i < 8; i++) {
                ByteBuffer packet = sensors(30_001 + 10_000 * i).putInt(144, i == 6 ? 2048 : 2047).putInt(156, i == 7 ? 4095 : 0);
                world.send(packet.put(32, (byte) (1 << i)));
                assertEquals(i + 1, answer(20_001 + 10_000 * i, world).getInt(36));
            }
            world.send(sensors(101_001).putInt(560, 2));
            program.result().ends(0).says("Run 1: time over", "10 accepted; dropped 1 short, 5 foreign, 1 stale");
        }
    }

    @Test
    void keepsItsOwnParamsInAWorldWithoutTheExtension() throws IOException {
        try (ReferencePeer world = ReferencePeer.udp(true); Program program = start(wired, world, null, "--lead", 0)) {
            answer(1, world);
            world.send(sensors(1));
            answer(10_001, world);
            world.send(sensors(10_001));
            assertEquals(-50, answer(20_001, world).getInt(40));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.2, 1, 0, 2, sent 0.2 for kp", "NaN, 1, 0, 2, for kp", "0, 1.5, 0, 2, whole numbers",
            "0, 1, 77, 2, other params",
        "0, 0, 0, 1, fault at a.design"})
    void leavesWithItsEndFlagOnBadParamsOrAFault(float kp, float divisor, int signature, int status, String message)
            throws IOException, InterruptedException {
        try (ReferencePeer world = ReferencePeer.udp(true);
                Program program = start(wired, world, null, "--params", "stages[0].利得[1],kp,mode,divisor")) {
            answer(1, world);
            world.send(withParams(sensors(20_001), kp, divisor).putInt(544, signature));
            world.send(sensors(30_001));
            assertEquals(0, world.await(packet -> packet.getInt(548) == 1).getInt(40));
            program.result().ends(status).says(message);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSilentWorldTimesOut(boolean overUdp, @TempDir Path empty) throws IOException, InterruptedException {
        try (ReferencePeer world = ReferencePeer.udp(true);
                Program program = start(buttons, world, overUdp ? null : empty, "--timeout", 0.05)) {
            program.result().ends(3).says("Timed out after 0.05 s", overUdp ? "to answer" : "unity_mmap.bin");
        }
    }

    @Test
    void ourWorldNamesTheParamsOfPartsAndArraysInTheSameOrder() throws IOException {
        Path project = temp.resolve("wired");
        Files.writeString(project.resolve("b.sim"), "scenario S { controller C  goal when extra == -9.0  limit 1 s }");
        Invocation.of("run", project, "--hakoniwa", "mmap", "--set", "stages[1].利得[0]=9", "--set", "mode=Fast",
                "--hakoniwa-command", "'" + wired + "' --mmap \"$HAKONIWA_WORLD\"").ends(0).says("goal at 0.03 s");
    }

    @Test
    void aSensorWithoutASlotIsALocatedError(@TempDir Path folder) throws IOException {
        HakoniwaRig.project(folder, "component C { in a: int }",
                "target ev3rt for C { one: GyroSensor(port = 1)\ntwo: GyroSensor(port = 2) connect two.rate -> a }");
        Invocation.of("generate", folder, "--target", "hakoniwa").ends(1).says("a.sim:2", "no room for 'two'");
    }
}
