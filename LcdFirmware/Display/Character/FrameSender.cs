using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>Keeps an HD44780 in step with a frame: sends the differences, checks the module and rewrites it.</summary>
    internal sealed class FrameSender
    {
        /// <summary>The frame to show. It starts blank, like the glass.</summary>
        public readonly char[] Cells;

        public readonly Hd44780 Lcd;

        /// <summary>The user's glyphs, in the layout of <see cref="GlyphSlots.UserGlyphSize"/>. Replaced, never changed.</summary>
        public byte[] UserGlyphs;

        private const int Height = GlyphSlots.Height;

        private readonly GlyphSlots _slots;

        // Cells of one line lie at consecutive addresses.
        private readonly int _lineLength;
        private readonly byte[] _addresses;
        private readonly char[] _sentCells;
        private readonly byte[] _codes;
        private readonly byte[] _readBack;
        private int _cursorAddress = -1;

        // What the captured frame changed, as Frame keeps it.
        private readonly byte[] _spans;
        private int _touchedRows;
        private int _modes = Frame.FirstModes;
        private int _sentModes = Frame.FirstModes;

        // The stretch of cells outside which there are only ROM characters, all of them sent.
        private int _glyphsStart = int.MaxValue;
        private int _glyphsEnd;
        private bool _glyphsChanged;

        public FrameSender(CharacterModule module, Hd44780 lcd, Charset charset)
        {
            int columns = module.Columns;
            int count = columns * module.Rows;
            Lcd = lcd;
            _slots = new GlyphSlots(charset);
            _lineLength = module.IsSplit ? columns / 2 : columns;
            Cells = new char[count];
            _addresses = new byte[count];
            _sentCells = new char[count];
            _codes = new byte[count];
            _spans = new byte[2 * module.Rows];
            _readBack = new byte[columns + Height];
            for (int i = 0; i < count; i++)
            {
                _addresses[i] = (byte)(i % _lineLength == 0 ? module.AddressOf(i % columns, i / columns) : _addresses[i - 1] + 1);
                Cells[i] = _sentCells[i] = ' ';
                _codes[i] = (byte)' ';
            }
        }

        /// <summary>Takes a copy of a frame, whose changes then count as taken.</summary>
        public void Capture(Frame frame)
        {
            Array.Copy(frame.Cells, Cells, Cells.Length);
            Array.Copy(frame.Spans, _spans, _spans.Length);
            if (UserGlyphs != frame.Glyphs)
            {
                Review(0, Cells.Length);
                UserGlyphs = frame.Glyphs;
            }

            _modes = frame.Modes;
            _touchedRows = frame.TouchedRows;
            frame.TouchedRows = 0;
        }

        /// <summary>Sends what the captured frame changed.</summary>
        public void Send()
        {
            if (_modes != _sentModes)
            {
                SendModes(_modes ^ _sentModes);
            }

            for (int at = 0; _touchedRows != 0; at += 2, _touchedRows >>= 1)
            {
                if ((_touchedRows & 1) != 0)
                {
                    SendSpan(_spans[at], _spans[at + 1]);
                }
            }

            if (_glyphsChanged)
            {
                SendGlyphs();
            }

            ParkCursor();
        }

        /// <summary>Shows the captured frame after an exception, which may have left the module and this object half-way through anything.</summary>
        public void Recover()
        {
            Lcd.Resynchronize();
            SendModes(~0);
            Review(0, Cells.Length);
            Repair();
        }

        /// <summary>Whether the module holds what was sent. Modes cannot be read, so they are set again on the way.</summary>
        public bool Verify()
        {
            // A lost nibble phase or a reset mostly shows here, and would go uncounted once the modes are set.
            if (Lcd.ReadBusyFlag(out int address) || address != Lcd.Address)
            {
                return false;
            }

            Lcd.Resynchronize();
            _slots.DropUnused();
            bool right = !_glyphsChanged;
            for (int start = 0; right && start < _codes.Length; start += _lineLength)
            {
                Lcd.Address = _addresses[start];
                Lcd.Read(_readBack, 0, _lineLength);
                right = WasReadBack(_codes, start, _lineLength, 0xFF);
            }

            for (int slot = 0; right && slot < GlyphSlots.Count; slot++)
            {
                if ((_slots.InUse & (1 << slot)) != 0)
                {
                    Lcd.ReadGlyph(slot, _readBack);
                    right = WasReadBack(_slots.Dots, slot * Height, Height, GlyphSlots.DotMask);
                }
            }

            ParkCursor();
            return right;
        }

        /// <summary>Rewrites every mode, glyph and cell over what is there, so a glass that was right does not change.</summary>
        public void Repair()
        {
            Lcd.Resynchronize();
            _slots.DropUnused();
            if (_glyphsChanged)
            {
                SendGlyphs();
            }

            LoadGlyphs(_slots.InUse);
            for (int start = 0; start < _codes.Length; start += _lineLength)
            {
                WriteRun(start, start + _lineLength);
            }

            ParkCursor();
            Lcd.SetBacklight((_sentModes & Frame.BacklightBit) != 0);
        }

        private void SendModes(int changed)
        {
            int modes = _modes;
            if (changed != Frame.BacklightBit)
            {
                var cursor = (CursorStyle)(modes & Frame.CursorStyleBits);
                _cursorAddress = cursor == CursorStyle.None ? -1 : _addresses[modes >> Frame.CursorCellShift];
                Lcd.SetDisplay((modes & Frame.DisplayOnBit) != 0, cursor);
            }

            if ((changed & Frame.BacklightBit) != 0)
            {
                Lcd.SetBacklight((modes & Frame.BacklightBit) != 0);
            }

            _sentModes = modes;
        }

        // Sends the cells in a range that differ from the glass, or leaves them to SendGlyphs.
        private void SendSpan(int start, int end)
        {
            char[] cells = Cells;
            char[] sent = _sentCells;
            for (; start < end; start++)
            {
                if (cells[start] != sent[start])
                {
                    // A run of changes from one ROM character to another needs no thought about slots.
                    byte[] codes = _codes;
                    int stop = start - (start % _lineLength) + _lineLength;
                    int i = start;
                    int cell, old;
                    while (i < stop && (cell = cells[i]) != (old = sent[i]) && (cell | old) <= GlyphSlots.LastRomCell)
                    {
                        sent[i] = (char)cell;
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
            int onGlass = _slots.InUse;
            _slots.Assign(Cells, _glyphsStart, _glyphsEnd, UserGlyphs);
            if ((_slots.Reassigned & onGlass) != 0)
            {
                SendCodes(_slots.Reassigned);
            }

            LoadGlyphs(_slots.Unsent);
            _slots.Unsent = _slots.Reassigned = 0;
            SendCodes(0);
            Array.Copy(Cells, _sentCells, Cells.Length);
            _glyphsChanged = false;
            while (_glyphsStart < _glyphsEnd && Cells[_glyphsStart] <= GlyphSlots.LastRomCell)
            {
                _glyphsStart++;
            }

            while (_glyphsStart < _glyphsEnd && Cells[_glyphsEnd - 1] <= GlyphSlots.LastRomCell)
            {
                _glyphsEnd--;
            }
        }

        // With slots to vacate, changes only the cells that show them: their dots are about to become another glyph's.
        private void SendCodes(int vacate)
        {
            char[] cells = Cells;
            byte[] codes = _codes;
            for (int i = _glyphsStart; i < _glyphsEnd;)
            {
                int start = i;
                int end = i - (i % _lineLength) + _lineLength;
                for (end = end < _glyphsEnd ? end : _glyphsEnd; i < end; i++)
                {
                    char cell = cells[i];
                    int code = cell <= GlyphSlots.LastRomCell ? cell : _slots.CodeOf(cell);
                    if (vacate != 0)
                    {
                        code = !IsSlotIn(codes[i], vacate) ? codes[i] : IsSlotIn(code, vacate) ? _slots.Fallback(cell) : code;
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

        private void LoadGlyphs(int slots)
        {
            for (int slot = 0; slot < GlyphSlots.Count; slot++)
            {
                if (IsSlotIn(slot, slots))
                {
                    Lcd.DefineGlyph(slot, _slots.Dots, slot * Height);
                }
            }
        }

        private void WriteRun(int start, int end)
        {
            Lcd.Address = _addresses[start];
            Lcd.Write(_codes, start, end - start);
        }

        private void ParkCursor()
        {
            if (_cursorAddress >= 0)
            {
                Lcd.Address = _cursorAddress;
            }
        }

        private bool WasReadBack(byte[] expected, int offset, int count, int mask)
        {
            for (int i = 0; i < count; i++)
            {
                if (((expected[offset + i] ^ _readBack[i]) & mask) != 0)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
