using System.Drawing;
using System.Numerics;

namespace LcdFirmware.Simulator.Pictures;

/// <summary>The digits, points and marks of a segment glass. No drawing of a glass is known, so the marks stand in two rows on the right.</summary>
internal sealed class SegmentFace(SegmentGlassView glass) : IFace
{
    private const int Padding = 18;
    private const int DigitPitch = 45;
    private const int DigitWidth = 25;
    private const int DigitHeight = 60;
    private const float HalfBar = 3.25f;
    private const float BarGap = 1.3f;
    private const float Slant = 0.08f;
    private const int MinusWidth = 28;
    private const int MarkRowPitch = 36;
    private const int MarksInFirstRow = 3;

    // A digit in dots, and the room that it takes with its point.
    private const int DotsAcross = 5;
    private const int DotsDown = 9;
    private const int DotsApart = 8;

    // The ends of bars A to G, in digit widths and heights.
    private static readonly (Vector2 From, Vector2 To)[] Bars =
    [
        (new(0, 0), new(1, 0)), (new(1, 0), new(1, 0.5f)), (new(1, 0.5f), new(1, 1)), (new(0, 1), new(1, 1)),
        (new(0, 0.5f), new(0, 1)), (new(0, 0), new(0, 0.5f)), (new(0, 0.5f), new(1, 0.5f)),
    ];

    public Size Size => new(MarksLeft + MarkRows.Max(row => row.Sum(mark => MarkDrawing.Width(mark.Text))) + Padding - 6, DigitHeight + (2 * Padding));

    public GlassColours Colours { get; } = GlassColours.Of(glass.Model.Name, backlight: true);

    public int Terminals => 9;

    /// <summary>What is printed on each mark, and how it looks now.</summary>
    public IReadOnlyList<(string Text, Color Colour)> Marks => [.. glass.Model.Marks.Select(mark => (mark.Text.Trim(), ColourOf(mark.Name) ?? Colours.Off))];

    private Color? Minus => glass.Model.HasMinus ? ColourOf(SegmentModel.Minus) : null;

    private int DigitsLeft => Padding + (Minus is null ? 0 : MinusWidth);

    private int MarksLeft => DigitsLeft + (glass.Model.Digits.Count * DigitPitch) + 7;

    private IEnumerable<(string Text, Color Colour)>[] MarkRows
    {
        get
        {
            int first = Math.Max(MarksInFirstRow, (Marks.Count / 2) - 1);
            return [Marks.Take(first), Marks.Skip(first)];
        }
    }

    public void Paint(Canvas canvas, Point corner)
    {
        if (Minus is { } minus)
        {
            PaintBar(canvas, new Vector2(corner.X + Padding - 4, corner.Y + Padding), Bars[^1], minus);
        }

        for (int position = 0; position < glass.Model.Digits.Count; position++)
        {
            PaintDigit(canvas, glass.Model.Digits[position], new Vector2(corner.X + DigitsLeft + (position * DigitPitch), corner.Y + Padding));
        }

        foreach ((int row, IEnumerable<(string Text, Color Colour)> marks) in MarkRows.Index())
        {
            int left = corner.X + MarksLeft;
            foreach ((string text, Color colour) in marks)
            {
                MarkDrawing.Paint(canvas, text, new Point(left, corner.Y + Padding + 1 + (row * MarkRowPitch)), colour);
                left += MarkDrawing.Width(text);
            }
        }
    }

    public Color?[,] Dots(int rowStep)
    {
        int left = Minus is null ? 0 : DotsAcross;
        var dots = new Color?[left + (glass.Model.Digits.Count * DotsApart) - 1, DotsDown];
        void Bar(int origin, (Vector2 From, Vector2 To) bar, Color? colour)
        {
            // The corners, where two bars meet, stay empty.
            for (int step = 1; step < DotsAcross - 1; step++)
            {
                Vector2 at = Vector2.Lerp(bar.From, bar.To, step / (DotsAcross - 1f)) * new Vector2(DotsAcross - 1, DotsDown - 1);
                dots[origin + (int)at.X, (int)at.Y] = colour;
            }
        }

        Bar(-1, Bars[^1], Minus);
        foreach (string digit in glass.Model.Digits)
        {
            for (int bar = 0; bar < Bars.Length; bar++)
            {
                Bar(left, Bars[bar], ColourOf(digit, bar));
            }

            int between = left + DotsAcross + 1;
            dots[between, DotsDown - 1] = ColourOf(digit + "P");
            dots[between, 2] = dots[between, DotsDown - 3] = ColourOf(digit + ":");
            left += DotsApart;
        }

        return dots;
    }

    private static Vector2 Slanted(Vector2 point) => point + new Vector2((DigitHeight - point.Y) * Slant, 0);

    private static void PaintBar(Canvas canvas, Vector2 origin, (Vector2 From, Vector2 To) bar, Color colour)
    {
        var scale = new Vector2(DigitWidth, DigitHeight);
        Vector2 along = Vector2.Normalize(bar.To - bar.From);
        Vector2 from = (bar.From * scale) + (along * BarGap);
        Vector2 to = (bar.To * scale) - (along * BarGap);
        Vector2 tip = along * HalfBar;
        var side = new Vector2(tip.Y, -tip.X);
        Vector2[] corners = [from, from + tip + side, to - tip + side, to, to - tip - side, from + tip - side];
        canvas.Polygon([.. corners.Select(corner => origin + Slanted(corner))], colour);
    }

    private void PaintDigit(Canvas canvas, string digit, Vector2 origin)
    {
        for (int bar = 0; bar < Bars.Length; bar++)
        {
            if (ColourOf(digit, bar) is { } colour)
            {
                PaintBar(canvas, origin, Bars[bar], colour);
            }
        }

        foreach ((string suffix, float height) in new[] { ("P", 1), (":", 0.3f), (":", 0.7f) })
        {
            if (ColourOf(digit + suffix) is { } colour)
            {
                canvas.Disc(origin + Slanted(new Vector2((DigitWidth + DigitPitch) / 2f, DigitHeight * height)), 3.6f, colour);
            }
        }
    }

    // A half digit may have its two bars as one segment.
    private Color? ColourOf(string digit, int bar) => ColourOf(digit + (char)('A' + bar)) ?? (bar is 1 or 2 ? ColourOf(digit + "BC") : null);

    // Null for a segment that the glass lacks. The wrong bias or count of commons washes a glass out.
    private Color? ColourOf(string segment) =>
        !glass.Model.Segments.ContainsKey(segment) ? null : !glass.Lit.Contains(segment) ? Colours.Off : glass.IsDrivenRight ? Colours.On : Colours.Faint;
}
