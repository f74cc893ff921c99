namespace LcdFirmware.Simulator;

/// <summary>An HT1621 module's glass: which RAM bit lights which segment. Nothing here is shared with the drivers' descriptions.</summary>
public sealed class SegmentModel
{
    /// <summary>The name of the sign before the first digit.</summary>
    internal const string Minus = "minus";

    private const string Unused = "--";

    /// <param name="name">The part number.</param>
    /// <param name="firstAddress">The RAM address of the map's first column.</param>
    /// <param name="map">
    /// The RAM map as datasheets print it: a line for each common, the last being D0, and a name for each address, or "--".
    /// A digit's segments are named by the digit and A to G, P for the point to its right, or : for the colon there.
    /// A half digit has only B and C, or the two as one segment, BC. A segment named "minus" is the sign before the first digit.
    /// </param>
    /// <param name="digits">The digits' names from left to right.</param>
    /// <param name="marks">The other segments in reading order, each with what is printed on it.</param>
    /// <param name="bias">2 for a bias of 1/2, or 3 for 1/3.</param>
    public SegmentModel(string name, int firstAddress, string map, IReadOnlyList<string> digits, IReadOnlyList<(string Name, string Text)> marks, int bias = 3)
    {
        string[] lines = map.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        (Name, Digits, Marks, Bias, Commons) = (name, digits, marks, bias, lines.Length);
        Segments = lines
            .SelectMany((line, index) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select((segment, column) => (Name: segment, Place: (firstAddress + column, lines.Length - 1 - index))))
            .Where(segment => segment.Name != Unused)
            .ToDictionary(segment => segment.Name, segment => segment.Place);
        if (Commons is < 2 or > 4 || Segments.Values.Any(place => place.Address is < 0 or >= Ht1621State.RamSize))
        {
            throw new ArgumentException($"The map of {name} does not fit an HT1621: use 2 to 4 lines, and addresses 0 to 31.");
        }
    }

    /// <summary>The sheet's drawing is lost: the order of the digits, the first address and the reading of the marks are inferred.</summary>
    public static SegmentModel Gdm076 { get; } = new(
        "GDM076",
        firstAddress: 1,
        """
        K1 V  11A 11B 10A 10B 9A 9B 8A 8B 7A 7B 6A 6B 5A 5B 4A 4B 3A 3B 2A 2B 1A 1B
        h1 K2 11F 11G 10F 10G 9F 9G 8F 8G 7F 7G 6F 6G 5F 5G 4F 4G 3F 3G 2F 2G 1F 1G
        A  r  11E 11C 10E 10C 9E 9C 8E 8C 7E 7C 6E 6C 5E 5C 4E 4C 3E 3C 2E 2C 1E 1C
        W  h2 11D --  10D --  9D -- 8D -- 7D -- 6D -- 5D -- 4D 4P 3D 3P 2D 2P 1D 1P
        """,
        ["11", "10", "9", "8", "7", "6", "5", "4", "3", "2", "1"],
        [("K1", "k"), ("W", "W"), ("h1", "h"), ("K2", "k"), ("V", "V"), ("A", "A"), ("r", "r"), ("h2", "h")]);

    /// <summary>The six-digit module with a battery gauge, as the Arduino library valerionew/ht1621-7-seg drives it.</summary>
    public static SegmentModel Pdc6X1 { get; } = new(
        "PDC-6X1",
        firstAddress: 0,
        """
        6A 6F 5A 5F 4A 4F 3A       3F 2A       2F 1A       1F
        6B 6G 5B 5G 4B 4G 3B       3G 2B       2G 1B       1G
        6C 6E 5C 5E 4C 4E 3C       3E 2C       2E 1C       1E
        5P 6D 4P 5D 3P 4D battery1 3D battery2 2D battery3 1D
        """,
        ["1", "2", "3", "4", "5", "6"],
        [("battery1", "▮"), ("battery2", "▮"), ("battery3", "▮")]);

    public string Name { get; }

    /// <summary>The digits' names from left to right.</summary>
    public IReadOnlyList<string> Digits { get; }

    /// <summary>The marks in reading order, each with what is printed on it.</summary>
    public IReadOnlyList<(string Name, string Text)> Marks { get; }

    /// <summary>Each segment's place in RAM, by name.</summary>
    public IReadOnlyDictionary<string, (int Address, int Bit)> Segments { get; }

    /// <summary>2 for a bias of 1/2, or 3 for 1/3.</summary>
    public int Bias { get; }

    public int Commons { get; }

    /// <summary>Whether there is a sign of its own before the first digit. A segment of that name that is listed among the marks is a mark.</summary>
    internal bool HasMinus => Segments.ContainsKey(Minus) && Marks.All(mark => mark.Name != Minus);

    public override string ToString() => Name;
}
