namespace LcdFirmware.Simulator;

/// <summary>A character module as its datasheet describes it. Nothing here is shared with the drivers' descriptions.</summary>
/// <param name="Name">The part number, or a size such as "16x2".</param>
/// <param name="Columns">Characters in a row.</param>
/// <param name="Rows">Rows on the glass.</param>
/// <param name="Rom">The character ROM.</param>
/// <param name="Timing">Bus and execution times.</param>
/// <param name="IsSplit">Whether the one row is wired as two lines side by side.</param>
public sealed record CharacterModel(string Name, int Columns, int Rows, RomChart Rom, Hd44780Timing Timing, bool IsSplit = false)
{
    public static CharacterModel C162Exbsyly6Wt { get; } = new("C162EXBSYLY6WT", 16, 2, RomChart.A00, new()
    {
        EnableCycle = 1200,
        EnableHigh = 140,
        AddressSetUp = 0,
        AddressHold = 10,
        DataSetUp = 40,
        DataHold = 10,
        ReadDelay = 100,
    });

    public static CharacterModel C204Adbfgsw6Wt55Pab { get; } = new("C204ADBFGSW6WT55PAB", 20, 4, RomChart.A00, new()
    {
        EnableCycle = 500,
        EnableHigh = 220,
        EnableLow = 220,
        AddressSetUp = 40,
        AddressHold = 10,
        DataSetUp = 60,
        DataHold = 10,
        ReadDelay = 120,
        Instruction = 40_000,
        Data = 40_000,
        Clear = 1_640_000,
    });

    public static CharacterModel Pcm1602K { get; } = new("PCM1602K", 16, 2, RomChart.St7066B, new()
    {
        EnableCycle = 1200,
        EnableHigh = 140,
        AddressSetUp = 60,
        AddressHold = 20,
        DataSetUp = 50,
        DataHold = 20,
        ReadDelay = 100,
    });

    public static CharacterModel Nhd0216K1Z { get; } = new("NHD-0216K1Z", 16, 2, RomChart.A00, new()
    {
        EnableCycle = 500,
        EnableHigh = 300,
        AddressSetUp = 100,
        AddressHold = 10,
        DataSetUp = 60,
        DataHold = 10,
        ReadDelay = 90,
    });

    public static CharacterModel Split16x1 { get; } = new("16x1-split", 16, 1, RomChart.A00, Hd44780Timing.Generic, IsSplit: true);

    /// <summary>The four parts, then the usual generic sizes.</summary>
    public static IReadOnlyList<CharacterModel> All { get; } =
    [
        C162Exbsyly6Wt, C204Adbfgsw6Wt55Pab, Pcm1602K, Nhd0216K1Z,
        Generic(8, 2), Generic(16, 1), Split16x1, Generic(16, 2), Generic(16, 4), Generic(20, 2), Generic(20, 4), Generic(40, 2), Generic(40, 4),
    ];

    /// <summary>Whether the lower two rows have a controller of their own, on E2.</summary>
    public bool HasTwoControllers => Columns * Rows > 80;

    public static CharacterModel Generic(int columns, int rows) =>
        rows is 1 or 2 or 4 && columns >= 1 && columns <= (rows == 1 ? 80 : 40)
            ? new($"{columns}x{rows}", columns, rows, RomChart.A00, Hd44780Timing.Generic)
            : throw new ArgumentException($"No module is {columns}x{rows}: use one row of up to 80 columns, or 2 or 4 rows of up to 40.");

    public override string ToString() => Name;

    /// <summary>Which controller a cell is wired to, which of its two lines, and how far along. On one controller, rows 2 and 3 continue rows 0 and 1.</summary>
    internal (int Controller, int Line, int Position) Locate(int column, int row) =>
        IsSplit ? (0, column / (Columns / 2), column % (Columns / 2))
        : HasTwoControllers ? (row / 2, row % 2, column)
        : (0, row % 2, (row / 2 * Columns) + column);
}
