using LcdFirmware.Simulator;
using LcdFirmware.Simulator.Pictures;
using Spectre.Console;
using Color = System.Drawing.Color;

namespace LcdFirmware.LcdSim.Reports;

/// <summary>Glasses as lines of coloured dots: half blocks where the window has room, and else braille, which is half as wide.</summary>
/// <param name="linesBesides">How many other lines must fit the window with them.</param>
internal sealed class GlassDots(int linesBesides)
{
    // In dots.
    private const int Border = 2;

    private static readonly Packing[] Packings = [new(Across: 1, Down: 2, RowStep: 1, HalfBlock), new(Across: 2, Down: 4, RowStep: 4, Braille)];

    private (GlassPicture Picture, ColourWindow Window, IReadOnlyList<string>[] Faces)? _drawn;

    /// <summary>Each glass under its title. Null if there is none, or if they do not fit.</summary>
    public IReadOnlyList<string>? Lines(IReadOnlyList<ModuleSocket> sockets, ColourWindow? window) =>
        window is null || sockets is [] ? null : Lines(GlassPicture.Of(sockets, sockets[0].Board.Now), window);

    /// <inheritdoc cref="Lines(IReadOnlyList{ModuleSocket}, ColourWindow)"/>
    public IReadOnlyList<string>? Lines(GlassPicture picture, ColourWindow? window)
    {
        if (window is null)
        {
            return null;
        }

        if (_drawn is not { } drawn || drawn.Window != window || !drawn.Picture.LooksLike(picture))
        {
            _drawn = drawn = (picture, window, Draw(picture, window));
        }

        IEnumerable<string> titles = picture.Characters.Select(GlassText.Title).Concat(picture.Segments.Select(GlassText.Title));
        return drawn.Faces is [] ? null : [.. titles.Zip(drawn.Faces, (title, lines) => lines.Prepend(title)).SelectMany(lines => lines)];
    }

    // A font's half block may fall short of the character's edge. With the lit dot as ink, that leaves no stray line beside it.
    private static Cell HalfBlock(Func<int, int, Color?> dot, GlassColours colours)
    {
        (Color upper, Color lower) = (dot(0, 0) ?? colours.Background, dot(0, 1) ?? colours.Background);
        return upper == lower ? new(' ', upper, upper) : IsLit(upper, colours) ? new('▀', upper, lower) : new('▄', lower, upper);
    }

    // A character has one ink, so the dots that are off do not show.
    private static Cell Braille(Func<int, int, Color?> dot, GlassColours colours)
    {
        ReadOnlySpan<(int X, int Y)> bits = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
        (int pattern, Color ink) = (0, colours.On);
        for (int bit = 0; bit < bits.Length; bit++)
        {
            if (dot(bits[bit].X, bits[bit].Y) is { } colour && IsLit(colour, colours))
            {
                (pattern, ink) = (pattern | (1 << bit), colour);
            }
        }

        return new(pattern == 0 ? ' ' : (char)('\u2800' + pattern), ink, colours.Background);
    }

    private static bool IsLit(Color colour, GlassColours colours) => colour != colours.Off && colour != colours.Background;

    private static Cell[][] Pack(IFace face, Packing packing)
    {
        Color?[,] dots = face.Dots(packing.RowStep);
        Color? At(int x, int y) => (uint)x < dots.GetLength(0) && (uint)y < dots.GetLength(1) ? dots[x, y] : null;

        // A braille character holds a part of one row only, so its border is a whole line.
        int top = packing.RowStep;
        int width = (int)Math.Ceiling((dots.GetLength(0) + (2.0 * Border)) / packing.Across);
        int height = (int)Math.Ceiling((dots.GetLength(1) + top + 1.0) / packing.Down);
        IEnumerable<Cell[]> lines = Enumerable.Range(0, height).Select(line => Enumerable.Range(0, width)
            .Select(column => packing.Pack((x, y) => At((column * packing.Across) + x - Border, (line * packing.Down) + y - top), face.Colours)).ToArray());
        return [.. lines, .. face is SegmentFace segments ? MarkLines(segments, width) : []];
    }

    // The marks stand under the digits, as text.
    private static IEnumerable<Cell[]> MarkLines(SegmentFace face, int width)
    {
        Color paper = face.Colours.Background;
        var blank = new Cell(' ', paper, paper);
        return face.Marks.SelectMany(mark => $"{mark.Text} ".Select(character => new Cell(character, mark.Colour, paper)))
            .Chunk(width - 1)
            .Select(line => Enumerable.Repeat(blank, width - line.Length).Concat(line).ToArray());
    }

    private static string[] ToAnsi(Cell[][] cells, ColourWindow window)
    {
        using var text = new StringWriter();
        var writer = new AnsiWriter(text, new AnsiCapabilities { Ansi = true, ColorSystem = window.Colours });
        foreach (Cell[] line in cells)
        {
            for (int start = 0, end; start < line.Length; start = end)
            {
                Cell first = line[start];
                end = start + line.Skip(start).TakeWhile(cell => (cell.Ink, cell.Paper) == (first.Ink, first.Paper)).Count();
                var style = new Style(new(first.Ink.R, first.Ink.G, first.Ink.B), new(first.Paper.R, first.Paper.G, first.Paper.B));
                writer.Write(string.Concat(line[start..end].Select(cell => cell.Character)), style);
            }

            text.Write('\n');
        }

        return text.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    // Empty if no packing fits. The cursor needs a line and a column of its own, or the window would scroll or wrap.
    private IReadOnlyList<string>[] Draw(GlassPicture picture, ColourWindow window) =>
    [
        .. Packings.Select(packing => picture.Faces.Select(face => Pack(face, packing)).ToArray())
            .FirstOrDefault(faces => faces.All(face => face[0].Length < window.Width) && faces.Sum(face => 1 + face.Length) + linesBesides < window.Height, [])
            .Select(face => ToAnsi(face, window)),
    ];

    private readonly record struct Cell(char Character, Color Ink, Color Paper);

    /// <summary>How many dots one character holds, and how it is chosen from their colours.</summary>
    private sealed record Packing(int Across, int Down, int RowStep, Func<Func<int, int, Color?>, GlassColours, Cell> Pack);
}
