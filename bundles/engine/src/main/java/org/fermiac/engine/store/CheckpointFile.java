package org.fermiac.engine.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.fermiac.engine.json.JsonObject;

/**
 * One chain's checkpoint: the host's notes as JSON, the chain's own state, and a checksum of both.
 */
public final class CheckpointFile {
  /** "FMCP", read as a little-endian int. */
  private static final int MAGIC = 0x50434D46;

  private final JsonObject notes;
  private final byte[] state;

  public CheckpointFile(JsonObject notes, byte[] state) {
    this.notes = notes;
    this.state = state;
  }

  public JsonObject notes() {
    return notes;
  }

  public byte[] state() {
    return state;
  }

  public void write(Path file) {
    byte[] text = notes.toString().getBytes(StandardCharsets.UTF_8);
    ByteBuffer buffer =
        ByteBuffer.allocate(3 * Integer.BYTES + text.length + state.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    buffer.putInt(MAGIC).putInt(text.length).put(text).put(state);
    buffer.putInt(ChunkFormat.checksum(buffer.array(), 0, buffer.position()));
    // No sync: if power fails first, the checksum fails and the chain is replayed from its seed.
    Disk.replace(file, buffer.array(), false);
  }

  /** The checkpoint, unless it is absent or damaged. */
  public static Optional<CheckpointFile> read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      int covered = bytes.length - Integer.BYTES;
      int start = 2 * Integer.BYTES;
      if (covered < start
          || buffer.getInt() != MAGIC
          || buffer.getInt(covered) != ChunkFormat.checksum(bytes, 0, covered)) {
        return Optional.empty();
      }
      int length = buffer.getInt();
      if (length < 0 || length > covered - start) {
        return Optional.empty();
      }
      return Optional.of(
          new CheckpointFile(
              JsonObject.parse(new String(bytes, start, length, StandardCharsets.UTF_8)),
              Arrays.copyOfRange(bytes, start + length, covered)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
