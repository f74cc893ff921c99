using System.Drawing;
using System.Numerics;
using Sdcb.SimdCodecs.Png;

namespace LcdFirmware.Simulator.Pictures;

/// <summary>A picture of some modules, one above the other.</summary>
internal sealed class GlassPicture
{
    private const int Margin = 12;
    private const int BoardRim = 24;
    private const int BezelRim = 12;
    private const int Frame = BoardRim + BezelRim;

    // Each phase of the HD44780's blinking block at its nominal oscillator.
    private const long BlinkPhase = 380 * Nanoseconds.PerMillisecond;

    private static readonly Color Desk = GlassColours.Rgb(0x23272E);
    private static readonly Color CircuitBoard = GlassColours.Rgb(0x17603A);
    private static readonly Color Copper = GlassColours.Rgb(0xD9B75C);
    private static readonly Color Bezel = GlassColours.Rgb(0x101113);

    private readonly bool _isBlockPhase;

    /// <param name="characters">What a character module shows, or null.</param>
    /// <param name="segments">What a segment module shows, or null.</param>
    /// <param name="time">Nanoseconds from power-on, which give the phase of a blinking cursor.</param>
    public GlassPicture(CharacterGlass? characters, SegmentGlassView? segments = null, long time = 0)
        : this(characters is null ? [] : [characters], segments is null ? [] : [segments], time)
    {
    }

    /// <param name="characters">What each character module shows.</param>
    /// <param name="segments">What each segment module shows.</param>
    /// <param name="time">Nanoseconds from power-on, which give the phase of a blinking cursor.</param>
    public GlassPicture(IReadOnlyList<CharacterGlass> characters, IReadOnlyList<SegmentGlassView> segments, long time)
    {
        if (characters.Count + segments.Count == 0)
        {
            throw new ArgumentException("There is nothing to picture: give a character glass, a segment glass or both.");
        }

        (Characters, Segments) = (characters, segments);
        _isBlockPhase = characters.Any(Blinks) && time / BlinkPhase % 2 == 0;
    }

    public IReadOnlyList<CharacterGlass> Characters { get; }

    public IReadOnlyList<SegmentGlassView> Segments { get; }

    /// <summary>Those of <see cref="Characters"/>, then those of <see cref="Segments"/>.</summary>
    public IEnumerable<IFace> Faces =>
        [.. Characters.Select(glass => new CharacterFace(glass, _isBlockPhase && Blinks(glass))), .. Segments.Select(glass => new SegmentFace(glass))];

    private Size Size => new(
        Faces.Max(face => face.Size.Width) + (2 * (Frame + Margin)),
        Faces.Sum(face => face.Size.Height + (2 * Frame) + Margin) + Margin);

    /// <summary>What some modules of one board show now.</summary>
    public static GlassPicture Of(IReadOnlyList<ModuleSocket> sockets, long time) => new(
        [.. sockets.OfType<CharacterSocket>().Select(socket => socket.Chip.Glass)],
        [.. sockets.OfType<SegmentSocket>().Select(socket => socket.Chip.Glass)],
        time);

    public byte[] ToPng()
    {
        Canvas canvas = Paint();
        return PngWriter.EncodeRgb8(canvas.Pixels, canvas.Size.Width, canvas.Size.Height, iccProfile: []);
    }

    internal bool LooksLike(GlassPicture other) =>
        (_isBlockPhase, Characters.Count, Segments.Count) == (other._isBlockPhase, other.Characters.Count, other.Segments.Count)
        && Characters.Zip(other.Characters).All(pair => pair.First.LooksLike(pair.Second))
        && Segments.Zip(other.Segments).All(pair => pair.First.LooksLike(pair.Second));

    internal Canvas Paint()
    {
        var canvas = new Canvas(Size, Desk);
        int top = Margin;
        foreach (IFace face in Faces)
        {
            var glass = new Rectangle(new Point((canvas.Size.Width - face.Size.Width) / 2, top + Frame), face.Size);
            Rectangle board = Rectangle.Inflate(glass, Frame, Frame);
            PaintBoard(canvas, board, face.Terminals);
            canvas.FillRounded(Rectangle.Inflate(glass, BezelRim, BezelRim), 5, Bezel);
            canvas.FillRounded(glass, 6, face.Colours.Background);
            face.Paint(canvas, glass.Location);
            top = board.Bottom + Margin;
        }

        return canvas;
    }

    private static bool Blinks(CharacterGlass glass) => glass is { Blink: true, Cursor: not null };

    private static void PaintBoard(Canvas canvas, Rectangle board, int terminals)
    {
        const int Inset = 13;
        const int Pitch = 16;
        void Hole(Vector2 centre, float radius)
        {
            canvas.Disc(centre, radius + 2.5f, Copper);
            canvas.Disc(centre, radius, Desk);
        }

        canvas.FillRounded(board, 8, CircuitBoard);
        foreach (Vector2 corner in Canvas.Corners(Rectangle.Inflate(board, -Inset, -Inset)))
        {
            Hole(corner, 5);
        }

        for (int x = board.Left + Frame + Inset; terminals-- > 0 && x < board.Right - Frame; x += Pitch)
        {
            Hole(new Vector2(x, board.Top + (BoardRim / 2)), 2.5f);
        }
    }
}
