package org.throughline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.throughline.cli.ReferencePeer.actuators;
import static org.throughline.cli.ReferencePeer.assertBytes;
import static org.throughline.cli.ReferencePeer.sensors;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.engine.HakoniwaWorld;

/** Our world against an independent controller. */
class HakoniwaWorldTest {
    private static final String DESIGN = """
            component C period 10 ms {
              in light: real  in turn: real  in gap: real  out left: real  out right: real  event go
              param a: real = 1.5 range 0.0 .. 5.0
              param b: real = 2.0 * a
              var secret: real = 0.0
              machine { state Idle { on go -> Busy } state Busy { do { left = 1.0; right = 1.0; } } }
            }""";
    /** At full power a wheel turns one degree in each millisecond. */
    private static final String CHECKS = """
            robot R { drive: DifferentialDrive(wheel = 100 mm, tread = 120 mm, topSpeed = 1000 deg/s, lag = 0 s)
              eye: LightSensor }
            world W { floor: Floor(white = 83) }
            target ev3rt for C {
              l: Motor(port = D, reversed = true)  r: Motor(port = A)  eye: ColorSensor(port = 3)
              sonar: UltrasonicSensor(port = 1)  keys: Buttons
              connect eye.reflection -> light  connect l.angle -> turn  connect sonar.distance -> gap
              connect left -> l.power  connect right -> r.power  on keys.enter send go
            }
            scenario S {
              world W  robot R  controller C
              connect eye.value -> light  connect drive.leftEncoder -> turn  set gap = 50000.0
              connect left -> drive.left  connect right -> drive.right
              at 0 s send go
              %s
            }""";

    @TempDir
    Path temp;

    private Path project(String clauses) throws IOException {
        return HakoniwaRig.project(temp, DESIGN, CHECKS.formatted(clauses));
    }

    private BackgroundWorld world(String clauses, ReferencePeer udp, Object... more) throws IOException {
        List<Object> args = new ArrayList<>(List.of("run", project(clauses), "--hakoniwa"));
        args.addAll(udp == null ? List.of("mmap") : List.of("udp", "--hakoniwa-listen", 0, "--hakoniwa-peer", udp.port()));
        args.addAll(List.of(more));
        BackgroundWorld world = new BackgroundWorld(args);
        if (udp != null) {
            udp.talkTo(world.port());
        }
        return world;
    }

    private static ByteBuffer at(long time, ReferencePeer peer) throws IOException {
        return peer.await(packet -> packet.getLong(16) >= time);
    }

    /** The signature is FNV-1a of "a,b". */
    private static ByteBuffer expected(long time, int angle) {
        return sensors(time).putInt(44, 83).putInt(120, 32_767).putInt(300, angle).putInt(544, 0x8876b47).putFloat(572, 2.5f)
                .putFloat(576, 5f);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void followsTheLayoutTheTimeRuleAndTheFlags(boolean overUdp) throws IOException {
        try (ReferencePeer udp = overUdp ? ReferencePeer.udp(false) : null;
                BackgroundWorld world = world("goal when time >= 60 ms  expect always left == 100.0 && right == -100.0", udp,
                        "--set", "a=2.5", "--runs", 2);
                ReferencePeer peer = overUdp ? udp : ReferencePeer.mapped(false, Path.of(world.place()))) {
            for (int run = 0; run < 2; run++) {
                peer.send(driving(1, 0));
                assertBytes(expected(20_001, -20), at(20_001, peer));
                // One microsecond more allows exactly one step. The event has become a press of the enter button.
                peer.send(driving(2, 20_001));
                assertBytes(expected(21_001, -21).put(32, (byte) 16), at(21_001, peer));
                peer.send(driving(10_001, 21_001).putInt(80, 1));
                assertBytes(expected(30_001, -9).put(32, (byte) 16), at(30_001, peer));
                peer.send(driving(90_000, 30_001));
                int last = run;
                assertBytes(expected(60_001, -39).putInt(560, 1).putInt(568, 60_000).putInt(548, last),
                        peer.await(packet -> packet.getInt(560) != 0 && packet.getInt(548) == last));
                peer.send(actuators(90_000, 60_001).putInt(548, last));
                if (run == 0) {
                    assertBytes(expected(1, 0), peer.await(packet -> packet.getInt(560) == 0));
                }
            }
            world.result().ends(0).says("2 of 2 runs passed", "dropped 0 short, 0 foreign, 0 stale");
        }
    }

    /** Both powers are beyond the limit, and motor D is reversed. */
    private static ByteBuffer driving(long time, long seen) {
        return actuators(time, seen).putInt(48, -150).putInt(36, -101).putInt(544, 1);
    }

    @ParameterizedTest
    @CsvSource({"limit 50 ms, 2, 0", "fail when time >= 50 ms, 3, 1"})
    void dropsAndCountsBadPacketsOfAControllerWithoutFlags(String ending, int event, int status) throws IOException {
        try (ReferencePeer peer = ReferencePeer.udp(false);
                BackgroundWorld world = world(ending + " expect always right == 0.0", peer)) {
            peer.send(actuators(5_001, 0));
            at(25_001, peer);
            peer.sendRubbish(actuators(99_000, 1).putInt(36, 50));
            peer.send(actuators(5_000, 1).putInt(36, 50));
            peer.send(actuators(99_000, 25_002).putInt(36, 50));
            peer.send(actuators(99_000, 25_001));
            ByteBuffer last = peer.await(packet -> packet.getInt(560) != 0);
            assertEquals(List.of(event, 0, 0), List.of(last.getInt(560), last.getInt(564), last.getInt(568)));
            world.result().ends(status).says("held  always right == 0.0", "2 accepted; dropped 1 short, 5 foreign, 2 stale");
        }
    }

    @Test
    void aControllerThatRaisesItsEndFlagEndsTheCommand() throws IOException {
        try (ReferencePeer peer = ReferencePeer.udp(false); BackgroundWorld world = world("goal when time > 1 s", peer)) {
            peer.send(actuators(1, 0).putInt(548, 1));
            world.result().ends(2).says("hakoniwa-ended", "end flag");
        }
    }

    @Test
    void aSilentControllerTimesOut() throws IOException {
        Invocation silent = Invocation.of("run", project("goal when time > 1 s"), "--hakoniwa", "mmap", "--hakoniwa-timeout", 1,
                "--json").ends(2).says("Timed out after 1 s", "to connect. It was silent.");
        assertEquals(List.of("hakoniwa-timeout"), silent.codes());
        assertEquals(0, silent.json().getAsJsonObject("hakoniwa").get("accepted").getAsInt());
    }

    @Test
    void insidesAreRefusedOrNamed() throws IOException {
        String clauses = """
                goal when active(Busy)  goal when time >= 30 ms  measure m = secret
                expect always m == 0.0  expect always light == 83.0 && a == 1.5  expect never states(Busy)
                at 10 ms set a = 2.0""";
        Invocation refused = Invocation.of("run", project(clauses), "--hakoniwa", "mmap", "--json").ends(1)
                .says("active(Busy)", "secret", "states(Busy)", "--hakoniwa-skip-inside");
        assertEquals(4, refused.codes().stream().filter("not-judged"::equals).count());
        assertFalse(Files.exists(temp.resolve("build/hakoniwa")));
        try (ReferencePeer peer = ReferencePeer.udp(false);
                BackgroundWorld world = world(clauses, peer, "--hakoniwa-skip-inside", "--csv", temp.resolve("run.csv"))) {
            peer.send(actuators(99_000, 0));
            world.result().ends(0).says("undecided  always m == 0.0", "held       always light", "undecided  never states",
                    "Not judged on the outside controller: 4 places", "not-carried");
            assertEquals(32, Files.readAllLines(temp.resolve("run.csv")).size());
        }
    }

    /** 452 bytes of a datagram are left for them, but the paper declares 484. */
    @Test
    void theRoomForParamsDiffersByTransport() throws IOException {
        HakoniwaRig.project(temp, "component C { param p: real[121] = [" + "1.0, ".repeat(120) + "7.0] }",
                "target ev3rt for C {} scenario S { controller C  goal when time >= 0 s }");
        Invocation.of("run", temp, "--hakoniwa", "udp", "--hakoniwa-listen", 0, "--hakoniwa-peer", 0).ends(2)
                .says("121 params", "room for 113");
        try (BackgroundWorld world = new BackgroundWorld(List.of("run", temp, "--hakoniwa", "mmap"));
                ReferencePeer peer = ReferencePeer.mapped(false, Path.of(world.place()))) {
            assertEquals(7f, at(1, peer).getFloat(1052));
            Invocation.of("run", temp, "--hakoniwa", "mmap").ends(2).says("another world is using it");
        }
    }

    @Test
    void aFileOfAnotherSizeIsLeftAlone() throws IOException {
        Files.writeString(temp.resolve("athrill_mmap.bin"), "mine");
        Invocation.of("run", project(""), "--hakoniwa", "mmap", "--hakoniwa-dir", temp).ends(2).says("has 4 bytes");
        assertEquals("mine", Files.readString(temp.resolve("athrill_mmap.bin")));
    }

    @ParameterizedTest
    @CsvSource({"--hakoniwa tcp, Available: udp", "--hakoniwa-params a, need --hakoniwa",
            "--hakoniwa mmap --hakoniwa-peer 0, udp",
        "--hakoniwa udp --hakoniwa-listen 70000, HOST:PORT", "--hakoniwa mmap --hakoniwa-params c, unknown-param",
        "--hakoniwa mmap --hakoniwa-params b --set a=2, is not sent", "--hakoniwa mmap --hakoniwa-command false, status 1"})
    void mistakesAreExplained(String options, String message) throws IOException {
        Invocation.of(Stream.concat(Stream.of("run", project("")), Stream.of(options.split(" "))).toArray()).ends(2)
                .says(message);
    }

    @Test
    void theUsualAddressesAreHakoniwasOnLoopback() {
        HakoniwaWorld.Udp usual = new HakoniwaOptions().udp();
        assertEquals("/127.0.0.1:54001 /127.0.0.1:54002", usual.listen() + " " + usual.peer());
    }
}
