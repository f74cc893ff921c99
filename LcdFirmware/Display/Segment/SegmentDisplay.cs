using System;
using System.Device.Gpio;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>
    /// A segment glass on an HT1621 that shows numbers, units and short words. Drawing changes a frame in RAM, from
    /// any thread; only the nibbles that differ go to the module.
    /// </summary>
    public sealed partial class SegmentDisplay : DisplayService
    {
        private const int RamSize = Ht1621.RamSize;
        private const int BlinkMilliseconds = 500;

        // A new frame costs nine bits and two edges of CS, so up to two unchanged nibbles are cheaper sent than skipped.
        private const int LongestGap = 2;

        private readonly SegmentGlass _glass;
        private readonly Ht1621 _chip;

        // Under the frame lock.
        private readonly byte[] _frame = new byte[RamSize];
        private readonly byte[] _blinkMask = new byte[RamSize];
        private bool _blinking;
        private bool _blinkedOff;
        private int _beepLength = -1;
        private int _beepHertz;
        private long _beepEnd = Never;
        private int _tone;

        // Under the bus lock.
        private readonly byte[] _captured = new byte[RamSize];
        private readonly byte[] _inChip = new byte[RamSize];
        private int _capturedTone;
        private int _sentTone;

        /// <summary>Starts the module without a thread: call <see cref="DisplayService.Step"/> from your loop, or <see cref="DisplayService.Start"/>.</summary>
        /// <param name="glass">The glass.</param>
        /// <param name="bus">Its bus, which is disposed with the display.</param>
        public SegmentDisplay(SegmentGlass glass, ISegmentBus bus)
            : this(NewChip(glass, bus), glass)
        {
        }

        private SegmentDisplay(Ht1621 chip, SegmentGlass glass)
            : base(glass.Name, chip.CanRead)
        {
            _chip = chip;
            _glass = glass;
            _cells = new char[glass.Digits];
            _drawnCells = new char[glass.Digits];
        }

        /// <summary>The glass, which knows its digits, units and segment names.</summary>
        public SegmentGlass Glass => _glass;

        /// <summary>
        /// The chip, for power-down, the clock, the time base and the watchdog. Healing keeps the modes that you set
        /// on it, but the RAM belongs to this display.
        /// </summary>
        public Ht1621 Controller => _chip;

        /// <summary>Whether anything blinks, once a second. Setting it makes the whole glass blink, or none of it.</summary>
        public bool Blinking
        {
            get => _blinking;
            set
            {
                lock (FrameLock)
                {
                    for (int i = 0; i < RamSize; i++)
                    {
                        _blinkMask[i] = (byte)(value ? 0xF : 0);
                    }

                    BlinkMaskChanged();
                }
            }
        }

        /// <summary>Opens a module on GPIO pins and starts the thread that keeps it up to date.</summary>
        /// <param name="glass">The glass, such as <see cref="Modules.Gdm076"/>.</param>
        /// <param name="pins">The wiring.</param>
        /// <param name="gpio">The controller to open pins on, or null for a new one.</param>
        /// <returns>A blank display.</returns>
        /// <exception cref="ArgumentException">A pin cannot be used. None is left open.</exception>
        public static SegmentDisplay Open(SegmentGlass glass, SegmentPins pins, GpioController gpio = null)
        {
            Require.NotNull(nameof(glass), glass);
            var display = new SegmentDisplay(glass, new SegmentBus(pins, gpio));
            display.Start();
            return display;
        }

        /// <summary>Makes one digit and its point blink, whatever is drawn there, or stops that.</summary>
        /// <param name="position">The digit, from 0 on the left.</param>
        /// <param name="blinks">Whether it blinks.</param>
        public void BlinkDigit(int position, bool blinks = true)
        {
            lock (FrameLock)
            {
                _glass.DrawDigit(_blinkMask, position, blinks ? 0xFF : 0);
                BlinkMaskChanged();
            }
        }

        /// <summary>Makes one segment blink whenever it is lit, or stops that.</summary>
        /// <param name="name">Its name in the glass's map.</param>
        /// <param name="blinks">Whether it blinks.</param>
        public void BlinkSegment(string name, bool blinks = true)
        {
            lock (FrameLock)
            {
                _glass.DrawSegment(_blinkMask, name, blinks);
                BlinkMaskChanged();
            }
        }

        /// <summary>Sounds a buzzer on the chip's BZ pins from the next step, and returns at once. It replaces a beep in progress.</summary>
        /// <param name="milliseconds">For how long. 0 only silences.</param>
        /// <param name="hertz">2000 or 4000.</param>
        public void Beep(int milliseconds, int hertz = 2000)
        {
            if (milliseconds < 0 || (hertz != 2000 && hertz != 4000))
            {
                throw Require.Error("Cannot beep for {0} ms at {1} Hz: use 0 ms or more, at 2000 or 4000 Hz.", milliseconds, hertz);
            }

            lock (FrameLock)
            {
                _beepLength = milliseconds;
                _beepHertz = hertz;
                MarkChanged();
            }
        }

        internal override long Animate(long now)
        {
            // A beep starts only here, where its end is scheduled too.
            int tone = _tone;
            if (_beepLength >= 0)
            {
                _beepEnd = now + _beepLength;
                _beepLength = -1;
                tone = _beepHertz;
            }

            if (now >= _beepEnd)
            {
                _beepEnd = Never;
                tone = 0;
            }

            long phase = now / BlinkMilliseconds;
            bool blinkedOff = _blinking && ((int)phase & 1) != 0;
            if (tone != _tone || blinkedOff != _blinkedOff)
            {
                _tone = tone;
                _blinkedOff = blinkedOff;
                MarkChanged();
            }

            long nextPhase = (phase + 1) * BlinkMilliseconds;
            return _blinking && nextPhase < _beepEnd ? nextPhase : _beepEnd;
        }

        internal override void DrawWhole(Action draw)
        {
            byte[] saved = new byte[2 * RamSize];
            Array.Copy(_frame, saved, RamSize);
            Array.Copy(_blinkMask, 0, saved, RamSize, RamSize);
            int beepLength = _beepLength;
            int beepHertz = _beepHertz;
            bool drawn = false;
            try
            {
                draw();
                drawn = true;
            }
            finally
            {
                if (!drawn)
                {
                    Array.Copy(saved, _frame, RamSize);
                    Array.Copy(saved, RamSize, _blinkMask, 0, RamSize);
                    _beepLength = beepLength;
                    _beepHertz = beepHertz;
                    BlinkMaskChanged();
                    DrawnByHand();
                }
            }
        }

        internal override void Recover()
        {
            Repair();
            Send();
        }

        internal override void Capture()
        {
            Array.Copy(_frame, _captured, RamSize);
            for (int i = 0; _blinkedOff && i < RamSize; i++)
            {
                _captured[i] = (byte)(_captured[i] & ~_blinkMask[i]);
            }

            _capturedTone = _tone;
        }

        internal override void Send()
        {
            if (_capturedTone != _sentTone)
            {
                // Noted first: if the bus throws, the chip has remembered the mode and healing sets it.
                _sentTone = _capturedTone;
                if (_sentTone == 0)
                {
                    _chip.StopTone();
                }
                else
                {
                    _chip.StartTone(_sentTone);
                }
            }

            for (int start = NextChange(0); start < RamSize;)
            {
                int end;
                int next = start;
                do
                {
                    end = next + 1;
                    next = NextChange(end);
                }
                while (next < RamSize && next - end <= LongestGap);

                SendRun(start, end - start);
                start = next;
            }
        }

        internal override bool Verify()
        {
            _chip.RestoreModes();
            _chip.Read(0, _inChip, 0, RamSize);
            return NextChange(0) == RamSize;
        }

        internal override void Repair()
        {
            _chip.RestoreModes();
            SendRun(0, RamSize);
        }

        internal override void CloseBus()
        {
            // Nothing will end a blink's dark phase or a beep after this.
            _blinkedOff = false;
            _tone = 0;
            try
            {
                Capture();
                Send();
            }
            finally
            {
                _chip.Dispose();
            }
        }

        private static Ht1621 NewChip(SegmentGlass glass, ISegmentBus bus)
        {
            if (glass == null)
            {
                bus?.Dispose();
                Require.NotNull(nameof(glass), glass);
            }

            return new Ht1621(bus, glass.Commons, glass.Bias);
        }

        private int NextChange(int address)
        {
            byte[] captured = _captured;
            byte[] inChip = _inChip;
            while (address < RamSize && captured[address] == inChip[address])
            {
                address++;
            }

            return address;
        }

        private void SendRun(int address, int count)
        {
            _chip.Write(address, _captured, address, count);
            Array.Copy(_captured, address, _inChip, address, count);
        }

        private void BlinkMaskChanged()
        {
            int any = 0;
            foreach (byte nibble in _blinkMask)
            {
                any |= nibble;
            }

            _blinking = any != 0;
            MarkChanged();
        }
    }
}
