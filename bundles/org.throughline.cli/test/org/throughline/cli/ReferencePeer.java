package org.throughline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.invoke.VarHandle;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Either end of Hakoniwa's protocol, written from its published layouts. It shares no code and no constant with the product. */
final class ReferencePeer implements AutoCloseable {
    /** Only a test that is failing waits this long. */
    static final int PATIENCE_SECONDS = 120;

    /** The magic, version 1, two times, and the extension's offset and size of 512. */
    static final String SENSOR_HEADER = "45545258" + "01000000" + "0000000000000000" + "%s" + "00020000" + "00020000";
    static final String ACTUATOR_HEADER = "45545458" + "01000000" + "%s" + "%s" + "00020000" + "00020000";

    private final boolean isWorld;
    private DatagramSocket socket;
    private int otherPort;
    private ByteBuffer incoming;
    private ByteBuffer outgoing;

    private ReferencePeer(boolean isWorld) {
        this.isWorld = isWorld;
    }

    static ReferencePeer udp(boolean isWorld) throws IOException {
        ReferencePeer peer = new ReferencePeer(isWorld);
        peer.socket = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"));
        peer.socket.setSoTimeout(PATIENCE_SECONDS * 1000);
        return peer;
    }

    static ReferencePeer mapped(boolean isWorld, Path folder) throws IOException {
        ReferencePeer peer = new ReferencePeer(isWorld);
        peer.incoming = map(folder.resolve(isWorld ? "athrill_mmap.bin" : "unity_mmap.bin"), isWorld);
        peer.outgoing = map(folder.resolve(isWorld ? "unity_mmap.bin" : "athrill_mmap.bin"), isWorld);
        return peer;
    }

    private static ByteBuffer map(Path file, boolean create) throws IOException {
        if (create) {
            Files.write(file, new byte[8192]);
        }
        assertEquals(8192, Files.size(file));
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            return channel.map(FileChannel.MapMode.READ_WRITE, 0, 8192).order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    static ByteBuffer sensors(long worldTime) {
        return packet(SENSOR_HEADER.formatted(hex(worldTime)));
    }

    static ByteBuffer actuators(long ownTime, long seenTime) {
        return packet(ACTUATOR_HEADER.formatted(hex(ownTime), hex(seenTime)));
    }

    private static String hex(long time) {
        return HexFormat.of().toHexDigits(Long.reverseBytes(time));
    }

    private static ByteBuffer packet(String header) {
        return ByteBuffer.allocate(1056).order(ByteOrder.LITTLE_ENDIAN).put(0, HexFormat.of().parseHex(header));
    }

    static void assertBytes(ByteBuffer expected, ByteBuffer actual) {
        assertEquals(words(expected), words(actual));
    }

    private static List<String> words(ByteBuffer packet) {
        return IntStream.range(0, 1056 / 4).filter(word -> packet.getInt(4 * word) != 0)
                .mapToObj(word -> 4 * word + ": " + HexFormat.of().formatHex(packet.array(), 4 * word, 4 * word + 4)).toList();
    }

    int port() {
        return socket.getLocalPort();
    }

    void talkTo(int port) {
        otherPort = port;
    }

    void send(ByteBuffer packet) throws IOException {
        if (socket != null) {
            sendBytes(packet, 1024);
            return;
        }
        int time = isWorld ? 16 : 8;
        int last = isWorld ? 560 : 544;
        IntStream.range(0, 1056 / 8).map(word -> 8 * word).filter(at -> at != time && at != last)
                .forEach(at -> outgoing.putLong(at, packet.getLong(at)));
        for (int at : new int[] {time, last}) {
            VarHandle.fullFence();
            outgoing.putLong(at, packet.getLong(at));
        }
    }

    void sendBytes(ByteBuffer packet, int length) throws IOException {
        socket.send(new DatagramPacket(packet.array(), length, socket.getLocalAddress(), otherPort));
    }

    /** Sends one short packet, and foreign ones with each of the five faults. */
    void sendRubbish(ByteBuffer good) throws IOException {
        sendBytes(good, 1023);
        sendBytes(good, 1025);
        for (int offset : new int[] {2, 4, 25, 29}) {
            sendBytes(ByteBuffer.wrap(good.array().clone()).put(offset, (byte) 7), 1024);
        }
    }

    /** The first packet of this kind. A mapped file is read until it stands still. */
    ByteBuffer await(Predicate<ByteBuffer> wanted) throws IOException {
        long begin = System.nanoTime();
        ByteBuffer before = null;
        while (true) {
            ByteBuffer packet = next();
            if (wanted.test(packet) && (socket != null || packet.equals(before))) {
                return packet;
            }
            before = packet;
            assertTrue(System.nanoTime() - begin < TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS), () -> "Still " + words(packet));
        }
    }

    private ByteBuffer next() throws IOException {
        ByteBuffer packet = packet("");
        if (socket == null) {
            LockSupport.parkNanos(200_000);
            return packet.put(0, incoming, 0, 1056);
        }
        DatagramPacket datagram = new DatagramPacket(packet.array(), 1056);
        socket.receive(datagram);
        assertEquals(1024, datagram.getLength());
        otherPort = datagram.getPort();
        return packet;
    }

    @Override
    public void close() {
        if (socket != null) {
            socket.close();
        }
    }
}
