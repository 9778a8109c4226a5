package org.fermiac.formats.arviz;

import io.jhdf.ObjectHeader;
import io.jhdf.Superblock;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableAttributeImpl;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.GroupInfoMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.Message;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Writes netCDF-4 groups from front to back, with jHDF's headers and messages. jHDF's own writer
 * holds every dataset in memory until the file is closed, and a run need not fit there.
 */
final class NetCdfWriter implements Closeable {
  /** Room for the superblock and the root group, which are written last. */
  private static final int FRONT_BYTES = 1024;

  private final FileChannel file;
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 16).order(ByteOrder.nativeOrder());
  private final Map<List<Dimension>, Long> heaps = new HashMap<>();
  private final List<Message> groups = new ArrayList<>();
  private final List<Message> members = new ArrayList<>();
  private int dimensions;

  /** A dimension, and where its coordinates' dataset is. */
  record Dimension(int id, int size, long address) {}

  /** Supplies a variable's values through {@link #put}, with the last axis varying fastest. */
  interface Values {
    void write() throws IOException;
  }

  NetCdfWriter(Path path) throws IOException {
    file =
        FileChannel.open(
            path,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.WRITE);
    file.position(FRONT_BYTES);
  }

  /** Adds a dimension to the open group, with coordinates that count from {@code first}. */
  Dimension dimension(String name, int size, int first) throws IOException {
    int id = dimensions++;
    Values coordinates =
        () -> {
          for (long i = 0; i < size; i++) {
            room().putLong(first + i);
          }
        };
    List<Message> attributes =
        List.of(
            attribute("CLASS", "DIMENSION_SCALE"),
            attribute("NAME", name),
            attribute("_Netcdf4Dimid", id));
    return new Dimension(id, size, dataset(name, 0L, new int[] {size}, attributes, coordinates));
  }

  /** Adds a variable of doubles, or of flags, to the open group. */
  void variable(String name, List<Dimension> axes, boolean flags, Values values)
      throws IOException {
    Long heap = heaps.get(axes);
    if (heap == null) {
      heap = append(DimensionList.heap(axes.stream().map(Dimension::address).toList()));
      heaps.put(axes, heap);
    }
    List<Message> attributes = new ArrayList<>();
    attributes.add(
        AttributeMessage.create(
            DimensionList.NAME, new DimensionList(heap, axes.size()).attribute()));
    attributes.add(
        attribute("_Netcdf4Coordinates", axes.stream().mapToInt(Dimension::id).toArray()));
    Object element = 0.0;
    if (flags) {
      // netCDF has no booleans. This is how xarray marks bytes that stand for them.
      attributes.add(attribute("dtype", "bool"));
      element = (byte) 0;
    }
    dataset(name, element, axes.stream().mapToInt(Dimension::size).toArray(), attributes, values);
  }

  void put(double value) throws IOException {
    room().putDouble(value);
  }

  void put(boolean flag) throws IOException {
    room().put((byte) (flag ? 1 : 0));
  }

  /** Makes a group of what has been added since the last one. */
  void endGroup(String name, Map<String, String> attributes) throws IOException {
    members.add(AttributeInfoMessage.create());
    new TreeMap<>(attributes).forEach((key, value) -> members.add(attribute(key, value)));
    groups.add(LinkMessage.create(name, append(group(members))));
    members.clear();
  }

  /** Makes the file whole. */
  void finish() throws IOException {
    long end = flush();
    file.position(WritableHdfFile.ROOT_GROUP_ADDRESS);
    append(group(groups));
    file.position(0);
    append(new Superblock.SuperblockV2V3().toBuffer(end));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private long dataset(
      String name, Object element, int[] shape, List<Message> attributes, Values values)
      throws IOException {
    long start = flush();
    values.write();
    long size = flush() - start;
    // jHDF takes a data space's rank from an array, and its sizes can then be replaced.
    int[] ones = IntStream.generate(() -> 1).limit(shape.length).toArray();
    DataSpace space = DataSpace.fromObject(Array.newInstance(byte.class, ones));
    List<Message> messages = new ArrayList<>();
    messages.add(DataTypeMessage.create(DataType.fromObject(element)));
    messages.add(
        DataSpaceMessage.create(
            DataSpace.modifyDimensions(space, Arrays.stream(shape).asLongStream().toArray())));
    messages.add(FillValueMessage.NO_FILL);
    messages.add(ContiguousDataLayoutMessage.create(start, size));
    messages.add(AttributeInfoMessage.create());
    messages.addAll(attributes);
    long address = append(header(messages));
    members.add(LinkMessage.create(name, address));
    return address;
  }

  private static ByteBuffer group(List<Message> contents) {
    List<Message> messages =
        new ArrayList<>(List.of(GroupInfoMessage.createBasic(), LinkInfoMessage.createBasic()));
    messages.addAll(contents);
    return header(messages);
  }

  private static ByteBuffer header(List<Message> messages) {
    return new ObjectHeader.ObjectHeaderV2(0, messages).toBuffer();
  }

  private static Message attribute(String name, Object value) {
    return AttributeMessage.create(name, new WritableAttributeImpl(name, null, value));
  }

  private ByteBuffer room() throws IOException {
    if (pending.remaining() < Long.BYTES) {
      flush();
    }
    return pending;
  }

  /** Returns the address of the next byte. */
  private long flush() throws IOException {
    append(pending.flip());
    pending.clear();
    return file.position();
  }

  /** Returns the address at which the bytes start. */
  private long append(ByteBuffer bytes) throws IOException {
    long address = file.position();
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
    return address;
  }
}
