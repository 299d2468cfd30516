package org.drobench.harness.run;

import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.Optional;
import org.drobench.harness.store.Json;
import org.jspecify.annotations.Nullable;

/**
 * Messages over a local socket, each preceded by its length. The standard streams carry none, so a solver may print
 * what it likes. One thread may send while another receives.
 */
final class Wire {
    private final SocketChannel channel;
    private final ByteBuffer length = ByteBuffer.allocate(Integer.BYTES);
    private @Nullable ByteBuffer body;

    Wire(SocketChannel channel) {
        this.channel = channel;
    }

    void send(Message message) throws IOException {
        byte[] json = Json.bytes(message);
        ByteBuffer frame = ByteBuffer.allocate(Integer.BYTES + json.length)
                .putInt(json.length)
                .put(json)
                .flip();
        while (frame.hasRemaining()) {
            channel.write(frame);
        }
    }

    /** The next message, or empty if the channel does not block and not all of it has come. */
    Optional<Message> receive() throws IOException {
        if (!fill(length)) {
            return Optional.empty();
        }
        ByteBuffer json = body == null ? ByteBuffer.allocate(length.getInt(0)) : body;
        body = json;
        if (!fill(json)) {
            return Optional.empty();
        }
        length.clear();
        body = null;
        return Optional.of(Json.MAPPER.readValue(new ByteBufferBackedInputStream(json.flip()), Message.class));
    }

    private boolean fill(ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            int count = channel.read(buffer);
            if (count < 0) {
                throw new EOFException("the other process has gone");
            }
            if (count == 0) {
                return false;
            }
        }
        return true;
    }
}
