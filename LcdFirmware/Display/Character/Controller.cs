using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>
    /// One HD44780, as a display uses it: between <see cref="Open"/> and <see cref="Close"/> it is ready and its cursor is hidden,
    /// since that follows the address over the glass. A slow instruction is waited for only if the chip is needed before it is over.
    /// </summary>
    /// <remarks>The driver starts and tests the chip. Runs go straight to the bus, since their arguments need no checks.</remarks>
#pragma warning disable CA1001 // ModuleSender disposes the drivers.
    internal sealed class Controller
#pragma warning restore CA1001
    {
        public readonly Hd44780 Driver;
        public readonly ICharacterBus Bus;

        /// <summary>Null for a bus of the program's own.</summary>
        public readonly ITimedBus TimedBus;

        /// <summary>What Clear and Home are allowed.</summary>
        public readonly int ClearMicroseconds;

        /// <summary>Whether <see cref="Close"/> has anything to do.</summary>
        public bool NeedsClosing;

        /// <summary>While set, each <see cref="Close"/> moves <see cref="QuietAt"/> on.</summary>
        public bool IsWatched;

        /// <summary>The uptime by which a Clear would be over, had the last bytes been taken for one.</summary>
        public long QuietAt;

        private readonly byte[] _instruction = new byte[1];
        private bool _isOpen;

        // The display switch and the cursor's style, as in Frame.Modes and in the Display Control instruction.
        private int _display = Instruction.DisplayOn;
        private int _sentDisplay = Instruction.DisplayOn;
        private int _cursorAddress;

        // The instruction that would set the address to where it should be.
        private int _afterRun = Instruction.SetDdramAddress;
        private bool _mayBeBusy;
        private long _readyAt;

        /// <summary>Starts the controller.</summary>
        public Controller(CharacterModule module, ICharacterBus bus)
        {
            Bus = bus;
            TimedBus = TimedParallelBus.Of(bus);
            Driver = new Hd44780(module, bus);
            int clear = bus is ParallelBus wires ? wires.ClearMicroseconds : module.ClearMicroseconds;
            ClearMicroseconds = clear > CharacterModule.WornClearMicroseconds ? clear : CharacterModule.WornClearMicroseconds;
        }

        /// <summary>Whether <see cref="Open"/> would have to wait.</summary>
        public bool IsBusy => _mayBeBusy && Environment.TickCount64 < _readyAt;

        /// <summary>Whether a cursor is to show from the next <see cref="Close"/> on.</summary>
        public bool HasCursor => (_display & Frame.CursorStyleBits) != 0;

        private long UptimeAfterClear => Environment.TickCount64 + (ClearMicroseconds / 1000) + Pace.UptimeMarginMilliseconds;

        /// <summary>Sets what shows from the next <see cref="Close"/> on.</summary>
        public void SetDisplay(int display, int cursorAddress)
        {
            NeedsClosing |= display != _display || cursorAddress != _cursorAddress;
            _display = display;
            _cursorAddress = cursorAddress;
        }

        public void Open()
        {
            NeedsClosing = true;
            if (_mayBeBusy)
            {
                WaitUntilReady();
            }

            if (_sentDisplay != (_display & Instruction.DisplayOn))
            {
                SendDisplay(_display & Instruction.DisplayOn);
            }

            _isOpen = true;
        }

        public void Close()
        {
            if (!_isOpen)
            {
                Open();
            }

            if (_sentDisplay != _display)
            {
                // The cursor must not stay away for a whole rest, however long the caller makes that.
                WaitUntilReady();
                Send(_afterRun = Instruction.SetDdramAddress | _cursorAddress);
                SendDisplay(_display);
            }

            if (IsWatched)
            {
                QuietAt = UptimeAfterClear;
            }

            _isOpen = NeedsClosing = false;
        }

        /// <summary>Sends an instruction that sets an address, and then data. It opens the controller if need be.</summary>
        public void Write(int setAddress, byte[] bytes, int offset, int count)
        {
            if (!_isOpen)
            {
                Open();
            }

            _instruction[0] = (byte)setAddress;
            Bus.Write(false, _instruction, 0, 1);
            Bus.Write(true, bytes, offset, count);
            _afterRun = setAddress + count;
        }

        /// <summary>Sends an instruction that sets an address, and reads from there.</summary>
        public void Read(int setAddress, byte[] bytes, int count)
        {
            Send(setAddress);
            Bus.Read(true, bytes, 0, count);
            _afterRun = setAddress + count;
        }

        /// <summary>Whether the chip says that it is ready, and at the address where it was left.</summary>
        public bool StatusIsRight()
        {
            Bus.Read(false, _instruction, 0, 1);
            int status = _instruction[0];
            int address = _afterRun & (_afterRun > Instruction.SetDdramAddress ? 0x7F : 0x3F);

            // The end of a line leads to the start of one.
            bool endsLine = (address & ~CharacterModule.SecondLine) == CharacterModule.MemorySize / 2 || address == CharacterModule.MemorySize;
            return status == address || (endsLine && (status & ~CharacterModule.SecondLine) == 0);
        }

        /// <summary>Sets the modes that cannot be read. The cursor stays hidden.</summary>
        public void SendModes()
        {
            Send(Driver.FunctionSet);
            Send(Instruction.EntryMode | Instruction.Increment);
            SendDisplay(_display & Instruction.DisplayOn);
        }

        /// <summary>Undoes a shift of the display, as nothing else can.</summary>
        public void Home()
        {
            Send(Instruction.Home);
            _afterRun = Instruction.SetDdramAddress;
            if (TimedBus == null || Bus.CanRead)
            {
                Bus.WaitForClearOrHome();
            }

            // The busy flag covers a module of any speed.
            if (TimedBus == null || !Bus.CanRead)
            {
                AllowForClear();
            }
        }

        /// <summary>Leaves the chip the time of a Clear from now, before its next use.</summary>
        public void AllowForClear()
        {
            _readyAt = UptimeAfterClear;
            _mayBeBusy = true;
        }

        /// <summary>Has the next use start from nothing. What was cut short may have been a Home.</summary>
        public void Distrust()
        {
            _isOpen = false;
            _sentDisplay = -1;
            AllowForClear();
        }

        private void WaitUntilReady()
        {
            // The clock is too coarse to say how much of the time is left.
            if (IsBusy)
            {
                if (TimedBus != null)
                {
                    TimedBus.Wait(ClearMicroseconds);
                }
                else
                {
                    Pace.SleepAtLeast(ClearMicroseconds);
                }
            }

            _mayBeBusy = false;
        }

        private void SendDisplay(int display)
        {
            Send(Instruction.DisplayControl | display);
            _sentDisplay = display;
        }

        private void Send(int instruction)
        {
            _instruction[0] = (byte)instruction;
            Bus.Write(false, _instruction, 0, 1);
        }
    }
}
