using System.Drawing;
using System.Numerics;

namespace LcdFirmware.Simulator.Pictures;

/// <summary>What is printed on a segment glass's mark: a unit's letter, a bar of a gauge, or any text in the ROMs' font.</summary>
internal static class MarkDrawing
{
    private const int LetterPitch = 18;
    private const int DotSize = 2;
    private const int TextPitch = 6 * DotSize;
    private const int TextTop = 8;

    // Pen strokes in a box of 12 by 22 pixels.
    private static readonly Dictionary<string, Vector2[][]> Letters = new()
    {
        ["k"] = [[new(1, 0), new(1, 22)], [new(10, 8), new(1, 16)], [new(4, 14), new(11, 22)]],
        ["W"] = [[new(-2, 1), new(2, 22), new(6, 6), new(10, 22), new(14, 1)]],
        ["h"] = [[new(2, 0), new(2, 22)], [new(2, 12), new(5, 9), new(8, 8.5f), new(10.5f, 10), new(11, 13), new(11, 22)]],
        ["V"] = [[new(-1, 1), new(6, 22), new(13, 1)]],
        ["A"] = [[new(-1, 22), new(6, 1), new(13, 22)], [new(2, 15), new(10, 15)]],
        ["r"] = [[new(3, 9), new(3, 22)], [new(3, 14), new(6, 10), new(11, 9)]],
        ["▮"] = [[new(2, 2), new(10, 2), new(10, 21), new(2, 21), new(2, 2)], [new(4.5f, 2), new(4.5f, 21), new(7.5f, 21), new(7.5f, 2)], [new(6, 2), new(6, 21)]],
    };

    private static ReadOnlySpan<byte> Box => [0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F, 0x00];

    /// <summary>The room that a mark takes, with the gap after it.</summary>
    public static int Width(string text) => Letters.ContainsKey(text) ? LetterPitch : (text.Length * TextPitch) + LetterPitch - TextPitch;

    public static void Paint(Canvas canvas, string text, Point corner, Color colour)
    {
        if (Letters.TryGetValue(text, out Vector2[][]? paths))
        {
            canvas.Stroke([.. paths.Select(path => path.Select(point => new Vector2(corner.X, corner.Y) + point).ToArray())], 2.8f, colour);
            return;
        }

        for (int index = 0; index < text.Length; index++)
        {
            ReadOnlySpan<byte> rows = RomFont.Rows($"{text[index]}");
            rows = rows.IsEmpty ? Box : rows;
            for (int dot = 0; dot < rows.Length * 5; dot++)
            {
                (int y, int x) = Math.DivRem(dot, 5);
                if ((rows[y] & (0x10 >> x)) != 0)
                {
                    canvas.Fill(new Rectangle(corner.X + (index * TextPitch) + (x * DotSize), corner.Y + TextTop + (y * DotSize), DotSize, DotSize), colour);
                }
            }
        }
    }
}
