namespace System;

/// <summary>Stands in for mscorlib's window on a byte array.</summary>
public readonly ref struct SpanByte(byte[]? array)
{
    private readonly Span<byte> _bytes = array;

    public SpanByte(byte[]? array, int start, int length)
        : this(array) => _bytes = _bytes.Slice(start, length);

    public int Length => _bytes.Length;

    public byte this[int index]
    {
        get => _bytes[index];
        set => _bytes[index] = value;
    }

    public static implicit operator SpanByte(byte[]? array) => new(array);

    public byte[] ToArray() => [.. _bytes];
}
