package dev.ramjet.runtime;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growing table of unboxed rows, in which generated code keeps what a stage must remember.
 *
 * <p>Numbers and booleans share one set of columns and objects have another, each counted from 0. A buffer is for one
 * thread at a time, and serializable if its objects are.
 */
public final class Buffer implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final long[] NO_NUMBERS = {};
    private static final @Nullable Object[] NO_OBJECTS = {};

    private final int numberColumns;
    private final int objectColumns;
    private long[] numbers = NO_NUMBERS;

    @SuppressWarnings("serial") // They are the user's elements.
    private @Nullable Object[] objects = NO_OBJECTS;

    private int capacity;
    private int size;

    /** Makes an empty buffer. */
    public Buffer(int numberColumns, int objectColumns) {
        this.numberColumns = numberColumns;
        this.objectColumns = objectColumns;
    }

    /** Returns the number of rows. */
    public int size() {
        return size;
    }

    /** Adds a row whose columns are yet to be set, and returns its index. */
    public int add() {
        if (size == capacity) reserve(size + 1L);
        return size++;
    }

    /** Adds a row of a buffer with the same columns. */
    public void addRow(Buffer other, int row) {
        append(other, row, 1);
    }

    /** Adds all rows of a buffer with the same columns. */
    public void addAll(Buffer other) {
        append(other, 0, other.size);
    }

    /** Drops all rows but the first so many. */
    public void truncate(int rows) {
        size = Math.min(size, rows);
    }

    /** Starts a stable sort of the rows. */
    public Sorter sorter() {
        return new Sorter(this);
    }

    public long getLong(int row, int column) {
        return numbers[row * numberColumns + column];
    }

    public int getInt(int row, int column) {
        return (int) getLong(row, column);
    }

    public double getDouble(int row, int column) {
        return Double.longBitsToDouble(getLong(row, column));
    }

    public boolean getBoolean(int row, int column) {
        return getLong(row, column) != 0;
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Generated code reads the type that it wrote.
    public <T> @Nullable T getObject(int row, int column) {
        return (T) objects[row * objectColumns + column];
    }

    public void setLong(int row, int column, long value) {
        numbers[row * numberColumns + column] = value;
    }

    public void setInt(int row, int column, int value) {
        setLong(row, column, value);
    }

    public void setDouble(int row, int column, double value) {
        setLong(row, column, Double.doubleToRawLongBits(value));
    }

    public void setBoolean(int row, int column, boolean value) {
        setLong(row, column, value ? 1 : 0);
    }

    public void setObject(int row, int column, @Nullable Object value) {
        objects[row * objectColumns + column] = value;
    }

    /** Puts the rows in the order of their indexes in the array. */
    void reorder(int[] order) {
        Buffer sorted = new Buffer(numberColumns, objectColumns);
        sorted.reserve(size);
        for (int row : order) sorted.append(this, row, 1);
        numbers = sorted.numbers;
        objects = sorted.objects;
        capacity = sorted.capacity;
    }

    private void append(Buffer other, int from, int rows) {
        reserve((long) size + rows);
        System.arraycopy(other.numbers, from * numberColumns, numbers, size * numberColumns, rows * numberColumns);
        System.arraycopy(other.objects, from * objectColumns, objects, size * objectColumns, rows * objectColumns);
        size += rows;
    }

    private void reserve(long rows) {
        if (rows <= capacity) return;
        int most = LARGEST_ARRAY / Math.max(1, Math.max(numberColumns, objectColumns));
        if (rows > most) throw new OutOfMemoryError("a stage cannot hold more than " + most + " elements");
        capacity = (int) Math.min(most, Math.max(rows, 2L * capacity));
        if (numberColumns > 0) numbers = Arrays.copyOf(numbers, capacity * numberColumns);
        if (objectColumns > 0) objects = Arrays.copyOf(objects, capacity * objectColumns);
    }
}
