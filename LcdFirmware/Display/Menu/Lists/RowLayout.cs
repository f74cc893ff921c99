namespace LcdFirmware.Display
{
    /// <summary>Shares a row's cells among its marker, its label and its value.</summary>
    internal sealed class RowLayout
    {
        /// <summary>Whether the glass is so narrow that a value goes under its label.</summary>
        public readonly bool IsStacked;

        /// <summary>The most cells that a value can have.</summary>
        public readonly int ValueRoom;

        private const int NarrowestSideBySide = 12;
        private const int NarrowestForTwoDots = 4;

        private readonly CharacterDisplay _lcd;
        private readonly int _columns;

        public RowLayout(CharacterDisplay lcd)
        {
            _lcd = lcd;
            _columns = lcd.Columns;
            IsStacked = _columns < NarrowestSideBySide && lcd.Rows > 1;
            ValueRoom = IsStacked ? _columns : _columns - 1;
        }

        public void DrawMarker(char marker, int top)
        {
            if (marker == '↑' || marker == '↓')
            {
                _lcd.Write(0, top, marker == '↑' ? Marks.MoreAbove : Marks.MoreBelow);
            }
            else
            {
                // The others have their ASCII codes in every ROM.
                _lcd.WriteCode(0, top, (byte)marker);
            }
        }

        /// <summary>Draws all but the marker, and returns how many cells of the value do not fit.</summary>
        public int DrawText(Row row, int top)
        {
            int room = _columns - 1;
            int labelWidth = _lcd.Measure(row.Label);
            int valueWidth = row.Value == null ? 0 : _lcd.Measure(row.Value);
            if (IsStacked)
            {
                DrawField(1, 0, room, row.Label, labelWidth, true, Alignment.Left);
                DrawField(0, 1, _columns, row.Value, valueWidth, true, Alignment.Right);
                return valueWidth - _columns;
            }

            int gap = valueWidth > 0 ? 1 : 0;
            row.Fits = labelWidth + gap + valueWidth <= room;
            if (row.Fits)
            {
                _lcd.Write(1, top, row.Label, room - valueWidth);
                if (valueWidth > 0)
                {
                    _lcd.Write(1 + room - valueWidth, top, row.Value, valueWidth);
                }

                return 0;
            }

            // The value comes first. The label keeps a quarter of the row, except in an edit, when the user knows what it is.
            int most = row.Marker == '*' ? room : room - 1 - (labelWidth < room / 4 ? labelWidth : room / 4);
            int width = valueWidth < most ? valueWidth : most;
            int left = 1 + room - width;

            // A row has one marquee, and a value that does not fit needs it more.
            if (left > 1)
            {
                DrawField(1, top, left - 1 - gap, row.Label, labelWidth, row.IsFocused && width == valueWidth, Alignment.Left);
                _lcd.Write(left - 1, top, null, gap);
            }

            if (width > 0)
            {
                DrawField(left, top, width, row.Value, valueWidth, row.IsFocused, Alignment.Right);
            }

            return valueWidth - width;
        }

        private void DrawField(int left, int top, int width, string text, int textWidth, bool mayScroll, Alignment align)
        {
            if (textWidth > width && mayScroll)
            {
                _lcd.Marquee(top, text, left, width);
                return;
            }

            _lcd.Write(left, top, text, width, align);
            if (textWidth > width)
            {
                // Cut short without a sign, 12 would read as 1.
                for (int dots = width >= NarrowestForTwoDots ? 2 : width > 1 ? 1 : 0; dots > 0; dots--)
                {
                    _lcd.WriteCode(left + width - dots, top, (byte)'.');
                }
            }
        }
    }
}
