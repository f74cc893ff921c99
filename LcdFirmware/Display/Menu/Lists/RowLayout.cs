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
        public int DrawText(Row row, int top, bool isFocused)
        {
            int room = _columns - 1;
            int valueWidth = row.Value == null ? 0 : _lcd.Measure(row.Value);
            if (IsStacked)
            {
                DrawField(0, 1, _columns, row.Value, valueWidth, true, Alignment.Right);
                DrawField(1, 0, room, row.Label, _lcd.Measure(row.Label), true, Alignment.Left);
                return valueWidth - _columns;
            }

            // The value comes first. The label keeps a quarter of the row, except in an edit, when the user knows what it is.
            int width = valueWidth;
            if (width >= room - (room / 4))
            {
                int kept = _lcd.Measure(row.Label);
                int most = row.IsEdited ? room : room - 1 - (kept < room / 4 ? kept : room / 4);
                width = width < most ? width : most;
            }

            // Each text is written straight after it is measured, which saves the display a look at it.
            if (width > 0)
            {
                DrawField(_columns - width, top, width, row.Value, valueWidth, isFocused, Alignment.Right);
            }

            int labelWidth = _lcd.Measure(row.Label);
            int gap = width > 0 && width < room ? 1 : 0;
            int labelRoom = room - width - gap;
            row.Fits = labelWidth <= labelRoom && width == valueWidth;
            if (labelWidth <= labelRoom)
            {
                _lcd.Write(1, top, row.Label, labelRoom + gap);
            }
            else
            {
                // A row has one marquee, and a value that does not fit needs it more.
                DrawField(1, top, labelRoom, row.Label, labelWidth, isFocused && width == valueWidth && labelRoom > 0, Alignment.Left);
                _lcd.Write(labelRoom + gap, top, null, gap);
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
