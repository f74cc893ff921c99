using System.Drawing;

namespace LcdFirmware.Simulator.Pictures;

/// <summary>The dots of a character glass.</summary>
internal sealed class CharacterFace(CharacterGlass glass, bool showsBlock) : IFace
{
    private const int Padding = 14;
    private const int DotPitch = 5;
    private const int DotSize = 4;
    private const int DotsAcross = 5;
    private const int TallHeight = 11;
    private const byte FullRow = 0x1F;

    public Size Size => new(Extent(glass.Model.Columns, DotsAcross), Extent(glass.Model.Rows, CellHeight));

    public GlassColours Colours { get; } = GlassColours.Of(glass.Model.Name, glass.Backlight);

    public int Terminals => 16;

    // Only a glass that is wired as one line has the dots for the tall font.
    private int CellHeight => glass.Model is { Rows: 1, IsSplit: false } ? TallHeight : RomFont.Height;

    // A ROM glyph that no chart names is drawn as a checkerboard.
    private static ReadOnlySpan<byte> Unknown => [0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A, 0x15, 0x00];

    public void Paint(Canvas canvas, Point corner)
    {
        Color?[,] dots = Dots(rowStep: 1);
        for (int y = 0; y < dots.GetLength(1); y++)
        {
            for (int x = 0; x < dots.GetLength(0); x++)
            {
                if (dots[x, y] is { } colour)
                {
                    canvas.Fill(new Rectangle(corner.X + Padding + (x * DotPitch), corner.Y + Padding + (y * DotPitch), DotSize, DotSize), colour);
                }
            }
        }
    }

    public Color?[,] Dots(int rowStep)
    {
        int rowPitch = (CellHeight + rowStep) / rowStep * rowStep;
        var dots = new Color?[(glass.Model.Columns * (DotsAcross + 1)) - 1, ((glass.Model.Rows - 1) * rowPitch) + CellHeight];
        for (int index = 0; index < glass.Model.Rows * glass.Model.Columns; index++)
        {
            (int row, int column) = Math.DivRem(index, glass.Model.Columns);
            byte[] cell = DotsAt(column, row);
            for (int y = 0; y < CellHeight; y++)
            {
                for (int x = 0; x < DotsAcross; x++)
                {
                    dots[(column * (DotsAcross + 1)) + x, (row * rowPitch) + y] = (cell[y] & (0x10 >> x)) != 0 ? Colours.On : Colours.Off;
                }
            }
        }

        return dots;
    }

    // Cells lie one dot apart.
    private static int Extent(int cells, int dots) => (((cells * (dots + 1)) - 2) * DotPitch) + DotSize + (2 * Padding);

    private byte[] DotsAt(int column, int row)
    {
        GlassCell cell = glass[column, row];
        ReadOnlySpan<byte> drawing = cell.Dots ?? RomFont.Rows(cell.Text);
        byte[] dots = new byte[TallHeight];
        (drawing.IsEmpty ? Unknown : drawing).CopyTo(dots);
        if (glass.Cursor == (column, row))
        {
            Span<byte> driven = dots.AsSpan(0, glass.TallFont ? TallHeight : RomFont.Height);
            (showsBlock ? driven : glass.Underline ? driven[^1..] : []).Fill(FullRow);
        }

        return dots;
    }
}
