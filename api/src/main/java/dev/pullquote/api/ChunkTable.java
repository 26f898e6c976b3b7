package dev.pullquote.api;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A page's chunks as parallel arrays, a third of the memory of one object each. */
final class ChunkTable extends AbstractList<Chunk> implements RandomAccess {
  private static final Chunk.Kind[] KINDS = Chunk.Kind.values();

  private int[] starts = new int[65];
  private int[] blocks = new int[64];
  private byte[] kinds = new byte[64];
  private short[] traits = new short[64];
  private @Nullable Object[] nodes = new Object[64];
  private final Map<Integer, String> labels = new HashMap<>();
  private final BitSet collapsed = new BitSet();
  private int size;

  @SuppressWarnings("EnumOrdinal") // the ordinals never leave this class
  void append(
      int end,
      Chunk.Kind kind,
      int block,
      boolean isCollapsed,
      short traitBits,
      @Nullable Object node,
      String label) {
    if (size == blocks.length) {
      resize(size * 2);
    }
    starts[size + 1] = end;
    blocks[size] = block;
    kinds[size] = (byte) kind.ordinal();
    nodes[size] = node;
    traits[size] = traitBits;
    if (isCollapsed) {
      collapsed.set(size);
    }
    if (!label.isEmpty()) {
      labels.put(size, label);
    }
    size++;
  }

  /** Appends another table's chunks from an offset and a block on, and returns the last block. */
  int appendAll(ChunkTable part, int offset, int block) {
    for (int i = 0; i < part.size; i++) {
      append(
          offset + part.starts[i + 1],
          part.kind(i),
          block + part.blocks[i],
          part.collapsed(i),
          part.traits[i],
          part.nodes[i],
          part.label(i));
    }
    return part.size == 0 ? block : blocks[size - 1];
  }

  void resize(int capacity) {
    starts = Arrays.copyOf(starts, capacity + 1);
    blocks = Arrays.copyOf(blocks, capacity);
    kinds = Arrays.copyOf(kinds, capacity);
    nodes = Arrays.copyOf(nodes, capacity);
    traits = Arrays.copyOf(traits, capacity);
  }

  /** The index of the last chunk that starts at or before the offset. */
  int indexAt(int offset) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (starts[middle] <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  @SuppressWarnings("ReferenceEquality") // list equality would compare chunks, which ask this
  boolean isSameAs(ChunkTable other) {
    return this == other;
  }

  int start(int index) {
    return starts[index];
  }

  int block(int index) {
    return blocks[index];
  }

  Chunk.Kind kind(int index) {
    return KINDS[kinds[index]];
  }

  @Nullable Object node(int index) {
    return nodes[index];
  }

  boolean collapsed(int index) {
    return collapsed.get(index);
  }

  boolean has(int index, Chunk.Trait trait) {
    return (traits[index] & bit(trait)) != 0;
  }

  static short bits(Set<Chunk.Trait> traits) {
    short bits = 0;
    for (Chunk.Trait trait : traits) {
      bits |= bit(trait);
    }
    return bits;
  }

  @SuppressWarnings("EnumOrdinal")
  private static short bit(Chunk.Trait trait) {
    return (short) (1 << trait.ordinal());
  }

  String label(int index) {
    return labels.getOrDefault(index, "");
  }

  @Override
  public Chunk get(int index) {
    return new Chunk(this, Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
