using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>A pass of healing over one HD44780: nibble phase, modes, shift, glyphs and text, in slices of under 10 ms.</summary>
    internal sealed class ControllerHealing : IHealable
    {
        // A program that flushes all the time never leaves the chip alone by itself.
        private const int MostTriesForQuiet = 2;

        private const int GlyphBytes = GlyphSlots.Height + 1;

        private readonly FrameSender _sender;
        private readonly Controller _controller;
        private readonly int _sliceBytes;
        private readonly byte[] _readBack;
        private Stage _stage;
        private bool _checks;
        private int _triesForQuiet;

        // The next slot or cell.
        private int _next;

        public ControllerHealing(FrameSender sender)
        {
            _sender = sender;
            _controller = sender.Controller;

            // A byte takes at least twice as long over I2C, or to read.
            ICharacterBus bus = _controller.Bus;
            _sliceBytes = bus is ParallelBus && !bus.CanRead ? 40 : 20;
            _readBack = bus.CanRead ? new byte[_sliceBytes] : null;
        }

        private enum Stage
        {
            Wake,
            Align,
            Home,
            Tidy,
            Glyphs,
            Cells,
        }

        public void Distrust() => _sender.Distrust();

        public void BeginPass(bool checks)
        {
            _checks = checks;
            _stage = Stage.Wake;
            _next = 0;
        }

        public Progress Continue(bool mayRest)
        {
            Controller controller = _controller;
            if (_stage == Stage.Align ? RestsForQuiet(mayRest) : mayRest && controller.IsBusy)
            {
                return Progress.Resting;
            }

            controller.Open();
            Progress progress = _stage switch
            {
                Stage.Wake => Wake(),
                Stage.Align => Align(),
                Stage.Home => Home(),
                Stage.Tidy => Tidy(),
                Stage.Glyphs => Glyphs(),
                _ => Cells(),
            };
            controller.Close();
            return progress;
        }

        private Progress Wake()
        {
            // A lost nibble phase or a reset mostly shows here, and would go uncounted once the modes are set.
            if (_checks && !_controller.StatusIsRight())
            {
                return Progress.Wrong;
            }

            if (!_checks)
            {
                _sender.SendBacklight();
            }

            if (_controller.TimedBus == null)
            {
                _controller.Bus.Synchronize(_controller.Driver.FunctionSet);
                return SetModes();
            }

            Realignment.Begin(_controller.TimedBus, _controller.Driver.FunctionSet);
            _controller.IsWatched = true;
            _triesForQuiet = 0;
            _stage = Stage.Align;
            return Progress.Resting;
        }

        // Out of phase, the last bytes of a frame may have been taken for a Clear, which would swallow the realignment.
        // Waiting for that covers the datasheet's first pause too.
        private bool RestsForQuiet(bool mayRest)
        {
            if (Environment.TickCount64 < _controller.QuietAt)
            {
                if (mayRest && _triesForQuiet++ < MostTriesForQuiet)
                {
                    return true;
                }

                _controller.AllowForClear();
            }

            _controller.IsWatched = false;
            return false;
        }

        private Progress Align()
        {
            Realignment.Finish(_controller.TimedBus, _controller.Driver.FunctionSet);
            return SetModes();
        }

        private Progress SetModes()
        {
            _controller.SendModes();
            _stage = Stage.Home;
            return Progress.More;
        }

        // A slice of its own, since whoever comes next may have to wait for it.
        private Progress Home()
        {
            _controller.Home();
            _stage = Stage.Tidy;
            return _controller.IsBusy ? Progress.Resting : Progress.More;
        }

        private Progress Tidy()
        {
            _stage = Stage.Glyphs;
            return _sender.FreeIdleSlots() ? Progress.More : Glyphs();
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

                _controller.Read(Instruction.SetCgramAddress | (_next * GlyphSlots.Height), _readBack, GlyphSlots.Height);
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
                    _controller.Read(Instruction.SetDdramAddress | _sender.AddressOf(_next), _readBack, count);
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
