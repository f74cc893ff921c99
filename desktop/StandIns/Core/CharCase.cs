namespace System;

/// <summary>The two methods that a board's <c>char</c> has and a PC's lacks. They know only ASCII.</summary>
public static class CharCase
{
    public static char ToUpper(this char value) => char.IsAscii(value) ? char.ToUpperInvariant(value) : value;

    public static char ToLower(this char value) => char.IsAscii(value) ? char.ToLowerInvariant(value) : value;
}
