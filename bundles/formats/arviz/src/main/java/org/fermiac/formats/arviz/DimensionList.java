package org.fermiac.formats.arviz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.api.Attribute;
import io.jhdf.api.WritableAttributeImpl;
import io.jhdf.object.datatype.DataType;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * The attribute that ties a dataset to its dimension scales, without which h5netcdf, ArviZ's
 * default engine, refuses a variable. Its type, a list of references for each axis, is one that
 * jHDF cannot write, so it is encoded here as the HDF5 file format lays down.
 */
final class DimensionList extends DataType {
  static final String NAME = "DIMENSION_LIST";

  private static final int VARIABLE_LENGTH_CLASS = 9;
  private static final int REFERENCE_CLASS = 7;
  private static final int VERSION_ONE = 0x10;
  private static final int ELEMENT_BYTES = 16;
  private static final int SMALLEST_HEAP_BYTES = 4096;

  private final long heapAddress;
  private final int rank;

  /** Refers to the {@link #heap} that was written at this address. */
  DimensionList(long heapAddress, int rank) {
    super(VARIABLE_LENGTH_CLASS, ELEMENT_BYTES);
    this.heapAddress = heapAddress;
    this.rank = rank;
  }

  /** A global heap collection with an object for each axis: the address of its scale. */
  static ByteBuffer heap(List<Long> scales) {
    ByteBuffer heap = buffer(SMALLEST_HEAP_BYTES);
    heap.put("GCOL".getBytes(UTF_8)).putInt(1).putLong(SMALLEST_HEAP_BYTES);
    for (int axis = 0; axis < scales.size(); axis++) {
      heap.putLong(axis + 1L).putLong(Long.BYTES).putLong(scales.get(axis));
    }
    // Object 0 is the free space.
    int free = heap.remaining();
    return heap.putLong(0).putLong(free).clear();
  }

  Attribute attribute() {
    return new WritableAttributeImpl(NAME, null, new long[rank]) {
      @Override
      public DataType getDataType() {
        return DimensionList.this;
      }
    };
  }

  @Override
  public ByteBuffer toBuffer() {
    ByteBuffer list =
        buffer(4 * Integer.BYTES).putInt(VERSION_ONE | VARIABLE_LENGTH_CLASS).putInt(ELEMENT_BYTES);
    return list.putInt(VERSION_ONE | REFERENCE_CLASS).putInt(Long.BYTES).flip();
  }

  @Override
  public ByteBuffer encodeData(Object ignored) {
    ByteBuffer elements = buffer(rank * ELEMENT_BYTES);
    for (int axis = 0; axis < rank; axis++) {
      elements.putInt(1).putLong(heapAddress).putInt(axis + 1);
    }
    return elements.flip();
  }

  @Override
  public Class<?> getJavaType() {
    return long[].class;
  }

  @Override
  public Object fillData(ByteBuffer buffer, int[] dimensions, HdfBackingStorage storage) {
    throw new UnsupportedOperationException("This type is only ever written");
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
