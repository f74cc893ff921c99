using System;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>
    /// Brackets each use of an HD44780. In between, the chip is ready and its cursor is hidden, since that follows
    /// the address over the glass. A slow instruction is waited for only if the chip is needed before it is over.
    /// </summary>
    internal sealed class ControllerAccess
    {
        public readonly Hd44780 Lcd;

        /// <summary>Null for a bus of the program's own.</summary>
        public readonly ITimedBus TimedBus;

        /// <summary>Whether the caller is between <see cref="Open"/> and <see cref="Close"/>.</summary>
        public bool IsOpen;

        /// <summary>Set by each use, for whoever needs to know that the chip was left alone.</summary>
        public bool WasUsed;

        /// <summary>Whether <see cref="SetDisplay"/> has made a change that needs a use to show.</summary>
        public bool IsOutdated;

        // The display switch and the cursor's style, as in Frame.Modes.
        private int _display = Frame.DisplayOnBit;
        private int _sentDisplay = Frame.DisplayOnBit;
        private int _cursorAddress;
        private int _busyMicroseconds;
        private long _readyAt;

        /// <summary>Starts the controller.</summary>
        public ControllerAccess(CharacterModule module, ICharacterBus bus)
        {
            TimedBus = TimedParallelBus.Of(bus);
            TimedBus?.SlowDownFor(module);
            Lcd = new Hd44780(module, bus);
        }

        /// <summary>Whether <see cref="Open"/> would have to wait.</summary>
        public bool IsBusy => _busyMicroseconds != 0 && Environment.TickCount64 < _readyAt;

        /// <summary>Whether a cursor is to show from the next <see cref="Close"/> on.</summary>
        public bool HasCursor => (_display & Frame.CursorStyleBits) != 0;

        /// <summary>Sets what shows from the next <see cref="Close"/> on.</summary>
        public void SetDisplay(int display, int cursorAddress)
        {
            IsOutdated |= display != _display || cursorAddress != _cursorAddress;
            _display = display;
            _cursorAddress = cursorAddress;
        }

        public void Open()
        {
            WasUsed = true;
            if (_busyMicroseconds != 0)
            {
                WaitUntilReady();
            }

            if (_sentDisplay != (_display & Frame.DisplayOnBit))
            {
                SendDisplay(_display & Frame.DisplayOnBit);
            }

            IsOpen = true;
        }

        public void Close()
        {
            IsOpen = IsOutdated = false;
            if (_sentDisplay != _display)
            {
                // The cursor must not stay away for a whole rest, however long the caller makes that.
                WaitUntilReady();
                Lcd.Address = _cursorAddress;
                SendDisplay(_display);
            }
        }

        /// <summary>Leaves the chip this long from now before its next use.</summary>
        public void LeaveAlone(int microseconds)
        {
            _readyAt = Environment.TickCount64 + Pace.UptimeCovering(microseconds);
            _busyMicroseconds = microseconds;
        }

        /// <summary>Has the next <see cref="Open"/> hide the cursor, whatever was last sent.</summary>
        public void Distrust()
        {
            IsOpen = false;
            _sentDisplay = -1;
        }

        private void WaitUntilReady()
        {
            // The clock is too coarse to say how much of the time is left.
            if (IsBusy && TimedBus != null)
            {
                TimedBus.Wait(_busyMicroseconds);
            }
            else if (IsBusy)
            {
                Pace.SleepAtLeast(_busyMicroseconds);
            }

            _busyMicroseconds = 0;
        }

        private void SendDisplay(int display)
        {
            Lcd.SetDisplay((display & Frame.DisplayOnBit) != 0, (CursorStyle)(display & Frame.CursorStyleBits));
            _sentDisplay = display;
        }
    }
}
