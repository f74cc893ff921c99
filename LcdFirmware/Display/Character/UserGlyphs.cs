using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>Checks the user's own glyphs and stores them in a frame.</summary>
    internal static class UserGlyphs
    {
        /// <summary>A new glyph goes to the shared frame even during an update, because the caller keeps its character.</summary>
        public static char Define(Frame shared, byte[] rows, byte fallback)
        {
            int index = Count(shared);
            if (index == GlyphSlots.MostUserGlyphs)
            {
                throw new ArgumentException("256 glyphs are already defined: define each once, and change it with RedefineGlyph.");
            }

            shared.SetGlyph(Pack(index, rows, fallback));
            return (char)(GlyphSlots.FirstUserCell + index);
        }

        public static void Redefine(Frame shared, Frame target, char glyph, byte[] rows)
        {
            int index = glyph - GlyphSlots.FirstUserCell;
            if (index < 0 || index >= Count(shared))
            {
                throw Require.Error("U+{0} is no glyph of this display: use a character from DefineGlyph.", ((int)glyph).ToString("X4"));
            }

            target.SetGlyph(Pack(index, rows, shared.Glyphs[(index * GlyphSlots.UserGlyphSize) + GlyphSlots.Height]));
        }

        private static int Count(Frame shared) => shared.Glyphs == null ? 0 : shared.Glyphs.Length / GlyphSlots.UserGlyphSize;

        private static byte[] Pack(int index, byte[] rows, byte fallback)
        {
            Require.NotNull(nameof(rows), rows);
            Require.InRange("Glyph height", rows.Length, 1, GlyphSlots.Height);
            byte[] glyph = new byte[GlyphSlots.UserGlyphSize + 1];
            for (int i = 0; i < rows.Length; i++)
            {
                if ((glyph[i] = rows[i]) > GlyphSlots.DotMask)
                {
                    Require.InRange("Glyph row value", glyph[i], 0, GlyphSlots.DotMask);
                }
            }

            glyph[GlyphSlots.Height] = fallback;
            glyph[GlyphSlots.UserGlyphSize] = (byte)index;
            return glyph;
        }
    }
}
