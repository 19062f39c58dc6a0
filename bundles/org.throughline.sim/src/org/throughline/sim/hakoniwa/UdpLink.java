package org.throughline.sim.hakoniwa;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;

/** Datagrams of 1024 bytes. Nothing is sent before the controller has reported a time. */
public final class UdpLink implements Link {
    public static final int WORLD_PORT = 54_001;
    public static final int CONTROLLER_PORT = 54_002;

    private static final int WAIT_MILLIS = 5;
    /** Lets the caller look at its clock during a flood of bad packets. */
    private static final int MOST_DROPS_AT_ONCE = 256;

    private final DatagramChannel channel;
    private final Selector selector;
    private final InetSocketAddress peer;
    private final String place;
    private final ByteBuffer incoming = Layout.blank(Layout.PACKET_BYTES + 1);
    /** Null until a controller is connected. */
    private InetSocketAddress destination;

    /** @param peer where the controller listens; with port 0, wherever its first packet comes from */
    @SuppressWarnings("resource") // Binding returns the channel itself.
    public UdpLink(InetSocketAddress listen, InetSocketAddress peer) throws IOException {
        this.peer = peer;
        channel = DatagramChannel.open(
                listen.getAddress() instanceof Inet6Address ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET);
        try {
            channel.bind(listen).configureBlocking(false);
            place = text((InetSocketAddress) channel.getLocalAddress());
            selector = Selector.open();
            channel.register(selector, SelectionKey.OP_READ);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    public static String text(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (address.getAddress() instanceof Inet6Address ? "[" + host + "]" : host) + ":" + address.getPort();
    }

    @Override
    public ByteBuffer receive(Traffic traffic) throws IOException {
        for (int drops = 0; drops < MOST_DROPS_AT_ONCE; drops++) {
            InetSocketAddress sender = (InetSocketAddress) channel.receive(incoming.clear());
            if (sender == null) {
                break;
            }
            if (incoming.position() < Layout.PACKET_BYTES) {
                traffic.note(Traffic.Fate.SHORT);
            } else if (incoming.position() > Layout.PACKET_BYTES || !Layout.hasActuatorHeader(incoming) || !isPeer(sender)) {
                traffic.note(Traffic.Fate.FOREIGN);
            } else {
                if (destination == null && incoming.getLong(Layout.CONTROLLER_TIME) != 0) {
                    destination = peer.getPort() == 0 ? sender : peer;
                }
                return incoming;
            }
        }
        return null;
    }

    /** A controller need not send from the port that it listens on, so a named port is not compared. */
    private boolean isPeer(InetSocketAddress sender) {
        return peer.getPort() == 0 && destination != null ? sender.equals(destination)
                : sender.getAddress().equals(peer.getAddress());
    }

    @Override
    public void send(ByteBuffer sensors) throws IOException {
        if (destination != null) {
            channel.send(sensors.slice(0, Layout.PACKET_BYTES), destination);
        }
    }

    @Override
    public void await() throws IOException {
        selector.select(WAIT_MILLIS);
        selector.selectedKeys().clear();
    }

    @Override
    public void forgetPeer() throws IOException {
        int left = MOST_DROPS_AT_ONCE;
        while (left > 0 && channel.receive(incoming.clear()) != null) {
            left--;
        }
        destination = null;
    }

    @Override
    public int parameterRoom() {
        return (Layout.PACKET_BYTES - Layout.PARAMETERS) / Float.BYTES;
    }

    @Override
    public String place() {
        return place;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            selector.close();
        }
    }
}
