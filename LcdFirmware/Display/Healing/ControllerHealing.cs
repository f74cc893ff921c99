using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>A pass of healing over one HD44780: nibble phase, modes, shift, glyphs and text, in slices of under 10 ms.</summary>
    internal sealed class ControllerHealing : IHealable
    {
        // A program that flushes all the time never leaves the chip alone by itself.
        private const int MostTriesForQuiet = 2;

        // With its address before and after, a glyph is ten bytes.
        private const int GlyphBytes = GlyphSlots.Height + 2;

        private readonly FrameSender _sender;
        private readonly ControllerAccess _access;
        private readonly Hd44780 _lcd;
        private readonly ITimedBus _bus;
        private readonly int _clearMicroseconds;
        private readonly int _sliceBytes;
        private readonly byte[] _readBack;
        private Stage _stage;
        private bool _checks;
        private int _triesForQuiet;
        private long _quietAt;

        // The next slot or cell.
        private int _next;

        public ControllerHealing(FrameSender sender, CharacterModule module, ICharacterBus bus)
        {
            _sender = sender;
            _access = sender.Access;
            _lcd = _access.Lcd;
            _bus = _access.TimedBus;
            _clearMicroseconds = module.ClearMicroseconds > CharacterModule.WornClearMicroseconds ? module.ClearMicroseconds : CharacterModule.WornClearMicroseconds;

            // A byte takes at least twice as long over I2C, or to read.
            _sliceBytes = bus is ParallelBus && !bus.CanRead ? 40 : 20;
            _readBack = bus.CanRead ? new byte[_sliceBytes] : null;
        }

        private enum Stage
        {
            Wake,
            Align,
            Home,
            Glyphs,
            Cells,
        }

        public void Distrust()
        {
            // What was cut short may have been a Home.
            _access.LeaveAlone(_clearMicroseconds);
            _sender.Distrust();
        }

        public void BeginPass(bool checks)
        {
            _checks = checks;
            _stage = Stage.Wake;
            _next = 0;
        }

        public Progress Continue(bool mayRest)
        {
            if (_stage == Stage.Align ? RestsForQuiet(mayRest) : mayRest && _access.IsBusy)
            {
                return Progress.Resting;
            }

            _access.Open();
            Progress progress = _stage switch
            {
                Stage.Wake => Wake(),
                Stage.Align => Align(),
                Stage.Home => Home(),
                Stage.Glyphs => Glyphs(),
                _ => Cells(),
            };
            _access.Close();
            _access.WasUsed = false;
            return progress;
        }

        private Progress Wake()
        {
            // A lost nibble phase or a reset mostly shows here, and would go uncounted once the modes are set.
            if (_checks && (_lcd.ReadBusyFlag(out int address) || address != _lcd.Address))
            {
                return Progress.Wrong;
            }

            if (!_checks)
            {
                _sender.SendBacklight();
            }

            if (_bus == null)
            {
                _lcd.Resynchronize();
                _stage = Stage.Glyphs;
                return Progress.More;
            }

            Realignment.Begin(_bus, _lcd.FunctionSet);
            _access.LeaveAlone(Realignment.FirstPauseMicroseconds);
            _quietAt = Environment.TickCount64 + Pace.UptimeCovering(_clearMicroseconds);
            _triesForQuiet = 0;
            _stage = Stage.Align;
            return Progress.Resting;
        }

        // Out of phase, the last bytes of a frame may have been taken for a Clear, which would swallow the realignment.
        private bool RestsForQuiet(bool mayRest)
        {
            long now = Environment.TickCount64;
            if (_access.WasUsed)
            {
                _access.WasUsed = false;
                _quietAt = now + Pace.UptimeCovering(_clearMicroseconds);
                _triesForQuiet++;
            }

            if (now < _quietAt)
            {
                if (mayRest && _triesForQuiet <= MostTriesForQuiet)
                {
                    return true;
                }

                _access.LeaveAlone(_clearMicroseconds);
            }

            return false;
        }

        private Progress Align()
        {
            Realignment.Finish(_bus, _lcd.FunctionSet);
            _lcd.RestoreModes();
            _stage = Stage.Home;
            return Progress.More;
        }

        // Nothing else undoes a shift of the display.
        private Progress Home()
        {
            _stage = Stage.Glyphs;
            if (_readBack != null)
            {
                // The busy flag covers a module of any speed.
                _lcd.Home();
                return Progress.More;
            }

            _lcd.StartClearOrHome(Instruction.Home);
            _access.LeaveAlone(_clearMicroseconds);
            return Progress.Resting;
        }

        private Progress Glyphs()
        {
            // In each slice, since a frame in between may have left a slot that is neither in use nor healed.
            GlyphSlots slots = _sender.Slots;
            slots.DropUnused();
            int room = _sliceBytes;
            for (; slots.InUse >> _next != 0; _next++)
            {
                if ((slots.InUse & (1 << _next)) == 0)
                {
                    continue;
                }

                if ((room -= GlyphBytes) < 0)
                {
                    return Progress.More;
                }

                if (!_checks)
                {
                    _sender.LoadGlyph(_next);
                    continue;
                }

                _lcd.ReadGlyph(_next, _readBack);
                if (!WasReadBack(slots.Dots, _next * GlyphSlots.Height, GlyphSlots.Height, GlyphSlots.DotMask))
                {
                    return Progress.Wrong;
                }
            }

            _stage = Stage.Cells;
            _next = 0;
            return room == _sliceBytes ? Cells() : Progress.More;
        }

        private Progress Cells()
        {
            byte[] codes = _sender.Codes;
            int lineLength = _sender.LineLength;
            for (int room = _sliceBytes; room > 0 && _next < codes.Length;)
            {
                int count = lineLength - (_next % lineLength);
                count = count < room ? count : room;
                if (_checks)
                {
                    _lcd.Address = _sender.AddressOf(_next);
                    _lcd.Read(_readBack, 0, count);
                    if (!WasReadBack(codes, _next, count, 0xFF))
                    {
                        return Progress.Wrong;
                    }
                }
                else
                {
                    _sender.WriteRun(_next, _next + count);
                }

                _next += count;
                room -= count;
            }

            return _next < codes.Length ? Progress.More : Progress.Done;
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
