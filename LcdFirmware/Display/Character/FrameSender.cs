using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>Keeps one HD44780 in step with its rows of a frame, by sending the differences.</summary>
    internal sealed class FrameSender
    {
        public readonly ControllerAccess Access;
        public readonly GlyphSlots Slots;

        /// <summary>What the controller's cells should hold, in reading order.</summary>
        public readonly byte[] Codes;

        /// <summary>How many cells lie at consecutive addresses.</summary>
        public readonly int LineLength;

        private readonly Hd44780 _lcd;
        private readonly byte[] _lineAddresses;
        private readonly int _firstRow;
        private readonly int _firstCell;
        private readonly int _rowMask;

        // The captured frame, and what it changed as Frame keeps that.
        private readonly char[] _cells;
        private readonly byte[] _spans;
        private byte[] _userGlyphs;
        private int _touchedRows;
        private int _modes = Frame.FirstModes;

        private readonly char[] _sentCells;
        private bool _backlightChanged;

        // The stretch of cells outside which there are only ROM characters, all of them sent.
        private int _glyphsStart = int.MaxValue;
        private int _glyphsEnd;
        private bool _glyphsChanged;

        /// <param name="module">The part of the glass that the controller drives.</param>
        /// <param name="bus">The bus to the controller, which is started.</param>
        /// <param name="charset">For its ROM.</param>
        /// <param name="firstRow">The row of the frame at which that part begins.</param>
        public FrameSender(CharacterModule module, ICharacterBus bus, Charset charset, int firstRow)
        {
            int columns = module.Columns;
            int count = columns * module.Rows;
            Access = new ControllerAccess(module, bus);
            _lcd = Access.Lcd;
            Slots = new GlyphSlots(charset);
            LineLength = module.IsSplit ? columns / 2 : columns;
            _firstRow = firstRow;
            _firstCell = firstRow * columns;
            _rowMask = (1 << module.Rows) - 1;
            _spans = new byte[2 * module.Rows];
            _cells = new string(' ', count).ToCharArray();
            _sentCells = new string(' ', count).ToCharArray();
            byte[] codes = Codes = new byte[count];
            for (int i = 0; i < count; i++)
            {
                codes[i] = (byte)' ';
            }

            _lineAddresses = new byte[count / LineLength];
            for (int start = 0; start < count; start += LineLength)
            {
                _lineAddresses[start / LineLength] = (byte)module.AddressOf(start % columns, start / columns);
            }
        }

        /// <summary>Takes a copy of this controller's part of a frame.</summary>
        public void Capture(Frame frame)
        {
            Array.Copy(frame.Cells, _firstCell, _cells, 0, _cells.Length);
            Array.Copy(frame.Spans, 2 * _firstRow, _spans, 0, _spans.Length);
            _touchedRows = (frame.TouchedRows >> _firstRow) & _rowMask;
            if (_userGlyphs != frame.Glyphs)
            {
                Review(0, _cells.Length);
                _userGlyphs = frame.Glyphs;
            }

            if (_modes != frame.Modes)
            {
                CaptureModes(frame.Modes);
            }
        }

        /// <summary>Sends what the captured frame changed.</summary>
        public void Send()
        {
            if (_backlightChanged)
            {
                SendBacklight();
            }

            for (int at = 0, rows = _touchedRows; rows != 0; at += 2, rows >>= 1)
            {
                if ((rows & 1) != 0)
                {
                    SendSpan(_spans[at] - _firstCell, _spans[at + 1] - _firstCell);
                }
            }

            _touchedRows = 0;
            if (_glyphsChanged)
            {
                SendGlyphs();
            }

            Array.Copy(_cells, _sentCells, _cells.Length);
            ControllerAccess access = Access;
            if (access.IsOutdated && !access.IsOpen)
            {
                access.Open();
            }

            if (access.IsOpen)
            {
                access.Close();
            }
        }

        /// <summary>Works out slots and codes for the captured frame from nothing, and leaves sending all of them to the caller.</summary>
        public void Distrust()
        {
            Access.Distrust();
            Slots.InUse = 0;
            Slots.DropUnused();
            Review(0, _cells.Length);
            Slots.Assign(_cells, 0, _cells.Length, _userGlyphs);
            Slots.Unsent = Slots.Reassigned = 0;
            for (int i = 0; i < _cells.Length; i++)
            {
                char cell = _cells[i];
                Codes[i] = cell <= GlyphSlots.LastRomCell ? (byte)cell : Slots.CodeOf(cell);
            }

            Array.Copy(_cells, _sentCells, _cells.Length);
            _touchedRows = 0;
            EndReview();
        }

        public int AddressOf(int cell) => _lineAddresses[cell / LineLength] + (cell % LineLength);

        public void SendBacklight()
        {
            _lcd.SetBacklight((_modes & Frame.BacklightBit) != 0);
            _backlightChanged = false;
        }

        public void LoadGlyph(int slot)
        {
            if (!Access.IsOpen)
            {
                Access.Open();
            }

            _lcd.DefineGlyph(slot, Slots.Dots, slot * GlyphSlots.Height);
        }

        /// <summary>Sends codes that lie in one line.</summary>
        public void WriteRun(int start, int end)
        {
            if (!Access.IsOpen)
            {
                Access.Open();
            }

            _lcd.WriteAt(AddressOf(start), Codes, start, end - start);
        }

        private void CaptureModes(int modes)
        {
            int cell = (modes >> Frame.CursorCellShift) - _firstCell;
            bool hasCursor = (modes & Frame.CursorStyleBits) != 0 && cell >= 0 && cell < _cells.Length;
            Access.SetDisplay(modes & (hasCursor ? Frame.DisplayOnBit | Frame.CursorStyleBits : Frame.DisplayOnBit), hasCursor ? AddressOf(cell) : 0);
            _backlightChanged |= ((modes ^ _modes) & Frame.BacklightBit) != 0;
            _modes = modes;
        }

        // Sends the cells in a range that differ from the glass, or leaves them to SendGlyphs.
        private void SendSpan(int start, int end)
        {
            char[] cells = _cells;
            char[] sent = _sentCells;
            for (; start < end; start++)
            {
                if (cells[start] != sent[start])
                {
                    // A run of changes from one ROM character to another needs no thought about slots.
                    byte[] codes = Codes;
                    int stop = start - (start % LineLength) + LineLength;
                    int i = start;
                    int cell, old;
                    while (i < stop && (cell = cells[i]) != (old = sent[i]) && (cell | old) <= GlyphSlots.LastRomCell)
                    {
                        codes[i++] = (byte)cell;
                    }

                    if (i == start)
                    {
                        Review(start, start + 1);
                    }
                    else
                    {
                        WriteRun(start, i);
                        start = i - 1;
                    }
                }
            }
        }

        private void Review(int start, int end)
        {
            _glyphsStart = start < _glyphsStart ? start : _glyphsStart;
            _glyphsEnd = end > _glyphsEnd ? end : _glyphsEnd;
            _glyphsChanged = true;
        }

        private void SendGlyphs()
        {
            int onGlass = Slots.InUse;
            Slots.Assign(_cells, _glyphsStart, _glyphsEnd, _userGlyphs);
            if ((Slots.Reassigned & onGlass) != 0)
            {
                SendCodes(Slots.Reassigned);
            }

            for (int slot = 0; Slots.Unsent >> slot != 0; slot++)
            {
                if ((Slots.Unsent & (1 << slot)) != 0)
                {
                    LoadGlyph(slot);
                }
            }

            Slots.Unsent = Slots.Reassigned = 0;
            SendCodes(0);
            EndReview();
        }

        private void EndReview()
        {
            _glyphsChanged = false;
            while (_glyphsStart < _glyphsEnd && _cells[_glyphsStart] <= GlyphSlots.LastRomCell)
            {
                _glyphsStart++;
            }

            while (_glyphsStart < _glyphsEnd && _cells[_glyphsEnd - 1] <= GlyphSlots.LastRomCell)
            {
                _glyphsEnd--;
            }
        }

        // With slots to vacate, changes only the cells that show them: their dots are about to become another glyph's.
        private void SendCodes(int vacate)
        {
            char[] cells = _cells;
            byte[] codes = Codes;
            for (int i = _glyphsStart; i < _glyphsEnd;)
            {
                int start = i;
                int end = i - (i % LineLength) + LineLength;
                for (end = end < _glyphsEnd ? end : _glyphsEnd; i < end; i++)
                {
                    char cell = cells[i];
                    int code = cell <= GlyphSlots.LastRomCell ? cell : Slots.CodeOf(cell);
                    if (vacate != 0)
                    {
                        code = !IsSlotIn(codes[i], vacate) ? codes[i] : IsSlotIn(code, vacate) ? Slots.Fallback(cell) : code;
                    }

                    if (code != codes[i])
                    {
                        codes[i] = (byte)code;
                        continue;
                    }

                    if (start < i)
                    {
                        WriteRun(start, i);
                    }

                    start = i + 1;
                }

                if (start < end)
                {
                    WriteRun(start, end);
                }
            }
        }

        private static bool IsSlotIn(int code, int slots) => code < GlyphSlots.Count && (slots & (1 << code)) != 0;
    }
}
