using System;

namespace LcdFirmware.Drivers
{
    /// <summary>
    /// An HT1621 segment controller: its commands and its RAM. It remembers the modes that it was given, since the
    /// chip cannot report them. Any thread may call it.
    /// </summary>
    public sealed class Ht1621 : IDisposable
    {
        /// <summary>The number of RAM addresses. Each holds four bits, one for each common.</summary>
        public const int RamSize = 32;

        // The datasheet's command summary, with "don't care" bits at zero.
        private const byte SysDis = 0x00;
        private const byte SysEn = 0x01;
        private const byte LcdOff = 0x02;
        private const byte LcdOn = 0x03;
        private const byte TimerDis = 0x04;
        private const byte WdtDis = 0x05;
        private const byte TimerEn = 0x06;
        private const byte WdtEn = 0x07;
        private const byte ToneOff = 0x08;
        private const byte ToneOn = 0x09;
        private const byte ClrTimer = 0x0C;
        private const byte ClrWdt = 0x0E;
        private const byte Bias = 0x20;
        private const byte Tone4K = 0x40;
        private const byte Tone2K = 0x60;
        private const byte IrqDis = 0x80;
        private const byte IrqEn = 0x88;
        private const byte F1 = 0xA0;
        private const byte F128 = 0xA7;
        private const byte Normal = 0xE3;

        // Places in _modes, which is the one frame that sets every mode. NORMAL comes first, to leave TEST.
        private const int ClockSlot = 1;
        private const int BiasSlot = 2;
        private const int PowerSlots = 3;
        private const int ToneSlots = 5;
        private const int RateSlot = 7;
        private const int TimerSlots = 8;
        private const int IrqSlot = 10;

        private readonly ISegmentBus _bus;
        private readonly byte[] _modes = new byte[IrqSlot + 1];
        private readonly byte[] _frame = new byte[7];
        private int _frameLength;
        private bool _displayOn;
        private bool _disposed;

        /// <summary>Sets every mode, since the power-on reset can fail, then blanks the RAM and turns the glass on.</summary>
        /// <param name="bus">The wires. Disposing of the controller disposes of them.</param>
        /// <param name="commons">How many commons the glass has, 2 to 4.</param>
        /// <param name="bias">The bias that the glass was made for.</param>
        /// <param name="clock">The clock source.</param>
        public Ht1621(ISegmentBus bus, int commons = 4, SegmentBias bias = SegmentBias.Third, Ht1621Clock clock = Ht1621Clock.Internal)
        {
            Require.NotNull(nameof(bus), bus);
            _bus = bus;
            try
            {
                byte[] modes = _modes;
                modes[0] = Normal;
                modes[ClockSlot] = ClockCommand(clock);
                modes[BiasSlot] = BiasCommand(commons, bias);
                modes[PowerSlots] = SysEn;
                modes[PowerSlots + 1] = LcdOff;
                modes[ToneSlots] = Tone4K;
                modes[ToneSlots + 1] = ToneOff;
                modes[RateSlot] = F128;
                modes[TimerSlots] = TimerDis;
                modes[TimerSlots + 1] = WdtDis;
                modes[IrqSlot] = IrqDis;
                RestoreModes();
                bus.Write(0, new byte[RamSize], 0, RamSize);
                DisplayOn = true;
            }
            catch (Exception)
            {
                // The caller gets no object to dispose, and a failed start must leave no pin open.
                bus.Dispose();
                throw;
            }
        }

        /// <summary>Whether the wiring allows <see cref="Read(int)"/> and <see cref="Modify(int, int, int)"/>.</summary>
        public bool CanRead => _bus.CanRead;

        /// <summary>Whether the glass is driven while the chip is powered up. The RAM is kept either way.</summary>
        public bool DisplayOn
        {
            get => _displayOn;
            set
            {
                lock (_modes)
                {
                    _displayOn = value;
                    if (!PoweredDown)
                    {
                        Set(PowerSlots + 1, value ? LcdOn : LcdOff);
                        Send();
                    }
                }
            }
        }

        /// <summary>Whether the oscillator is stopped, and with it the glass, the tone and the timers. The RAM is kept.</summary>
        public bool PoweredDown
        {
            get => _modes[PowerSlots] != SysEn;
            set
            {
                lock (_modes)
                {
                    // The bias generator goes off before the oscillator and comes on after it.
                    Set(PowerSlots, value ? LcdOff : SysEn);
                    Set(PowerSlots + 1, value ? SysDis : _displayOn ? LcdOn : LcdOff);
                    Send();
                }
            }
        }

        /// <summary>
        /// Whether the time base or the watchdog reaches the IRQ pin. Starting either turns this on.
        /// Turning it on restarts their count, as the datasheet requires.
        /// </summary>
        public bool IrqEnabled
        {
            get => _modes[IrqSlot] == IrqEn;
            set
            {
                lock (_modes)
                {
                    if (value)
                    {
                        AddClear();
                    }

                    Set(IrqSlot, value ? IrqEn : IrqDis);
                    Send();
                }
            }
        }

        /// <summary>Changes the clock source.</summary>
        /// <param name="clock">The source. The module must have the parts for it.</param>
        public void SetClock(Ht1621Clock clock) => Change(ClockSlot, ClockCommand(clock));

        /// <summary>Changes how the glass is driven.</summary>
        /// <param name="commons">How many commons the glass has, 2 to 4.</param>
        /// <param name="bias">The bias that the glass was made for.</param>
        public void SetBias(int commons, SegmentBias bias) => Change(BiasSlot, BiasCommand(commons, bias));

        /// <summary>Sounds a buzzer on the chip's BZ pins until <see cref="StopTone"/>.</summary>
        /// <param name="hertz">2000 or 4000.</param>
        public void StartTone(int hertz)
        {
            if (hertz != 2000 && hertz != 4000)
            {
                throw Require.Error("There is no tone of {0} Hz: use 2000 or 4000.", hertz);
            }

            Change(ToneSlots, hertz == 2000 ? Tone2K : Tone4K);
            Change(ToneSlots + 1, ToneOn);
        }

        /// <summary>Silences the buzzer.</summary>
        public void StopTone() => Change(ToneSlots + 1, ToneOff);

        /// <summary>Puts a square wave on IRQ. It shares a counter with the watchdog, which it replaces.</summary>
        /// <param name="hertz">1, 2, 4, 8, 16, 32, 64 or 128.</param>
        public void StartTimeBase(int hertz)
        {
            int rate = 0;
            while (1 << rate != hertz)
            {
                if (++rate == 8)
                {
                    throw Require.Error("There is no time base of {0} Hz: use 1, 2, 4, 8, 16, 32, 64 or 128.", hertz);
                }
            }

            StartTimer(rate, TimerEn);
        }

        /// <summary>
        /// Pulls IRQ low when <see cref="ClearTimer"/> has not been called for a time, and holds it there until it is.
        /// The watchdog shares a counter with the time base, which it replaces.
        /// </summary>
        /// <param name="milliseconds">4000, 2000, 1000, 500, 250, 125, 62 or 31.</param>
        public void StartWatchdog(int milliseconds)
        {
            int rate = 0;
            while (4000 >> rate != milliseconds)
            {
                if (++rate == 8)
                {
                    throw Require.Error("There is no watchdog of {0} ms: use 4000, 2000, 1000, 500, 250, 125, 62 or 31.", milliseconds);
                }
            }

            StartTimer(rate, WdtEn);
        }

        /// <summary>Restarts the count: feeds the watchdog, or begins a new period of the time base.</summary>
        public void ClearTimer()
        {
            lock (_modes)
            {
                AddClear();
                Send();
            }
        }

        /// <summary>Stops the time base or the watchdog, and releases IRQ.</summary>
        public void StopTimer()
        {
            lock (_modes)
            {
                AddStop();
                Send();
            }
        }

        /// <summary>Chooses what is called each time IRQ falls. It runs on the runtime's event thread.</summary>
        /// <param name="callback">Replaces the previous one. Null for none.</param>
        public void SetIrqCallback(Action callback)
        {
            lock (_modes)
            {
                OpenBus().SetIrqCallback(callback);
            }
        }

        /// <summary>
        /// Sends every mode again, which undoes a reset or a stray command. On a healthy chip nothing changes:
        /// nothing is switched off on the way, and no counter is cleared, so a watchdog is not fed.
        /// </summary>
        public void RestoreModes()
        {
            lock (_modes)
            {
                OpenBus().SendCommands(_modes, _modes.Length);
            }
        }

        /// <summary>Writes one address.</summary>
        /// <param name="address">0 to 31.</param>
        /// <param name="nibble">0 to 15, with D0 in bit 0.</param>
        public void Write(int address, int nibble) => Write(address, OneNibble(nibble), 0, 1);

        /// <summary>Writes successive addresses in one burst.</summary>
        /// <param name="address">The first address, 0 to 31.</param>
        /// <param name="nibbles">One address a byte, with D0 in bit 0. The high four bits are ignored.</param>
        /// <param name="offset">Where the first one is in <paramref name="nibbles"/>.</param>
        /// <param name="count">How many addresses.</param>
        public void Write(int address, byte[] nibbles, int offset, int count)
        {
            CheckRun(address, nibbles, offset, count);
            lock (_modes)
            {
                OpenBus().Write(address, nibbles, offset, count);
            }
        }

        /// <summary>Reads one address. Reads must be allowed.</summary>
        /// <param name="address">0 to 31.</param>
        /// <returns>0 to 15, with D0 in bit 0.</returns>
        public int Read(int address)
        {
            byte[] nibble = new byte[1];
            Read(address, nibble, 0, 1);
            return nibble[0];
        }

        /// <summary>Reads successive addresses in one burst. Reads must be allowed.</summary>
        /// <param name="address">The first address, 0 to 31.</param>
        /// <param name="nibbles">Receives one address a byte, with D0 in bit 0.</param>
        /// <param name="offset">Where the first one goes in <paramref name="nibbles"/>.</param>
        /// <param name="count">How many addresses.</param>
        public void Read(int address, byte[] nibbles, int offset, int count)
        {
            CheckRun(address, nibbles, offset, count);
            lock (_modes)
            {
                ReadableBus().Read(address, nibbles, offset, count);
            }
        }

        /// <summary>Replaces some bits of one address by read-modify-write. Reads must be allowed.</summary>
        /// <param name="address">0 to 31.</param>
        /// <param name="mask">The bits to replace, 0 to 15.</param>
        /// <param name="nibble">Their new values, 0 to 15.</param>
        public void Modify(int address, int mask, int nibble) => Modify(address, OneNibble(mask), OneNibble(nibble));

        /// <summary>Replaces some bits of successive addresses in one read-modify-write burst. Reads must be allowed.</summary>
        /// <param name="address">The first address, 0 to 31.</param>
        /// <param name="masks">For each address, the bits to replace.</param>
        /// <param name="nibbles">For each address, the new values of those bits.</param>
        public void Modify(int address, byte[] masks, byte[] nibbles)
        {
            Require.NotNull(nameof(masks), masks);
            CheckRun(address, nibbles, 0, masks.Length);
            lock (_modes)
            {
                ReadableBus().Modify(address, masks, nibbles);
            }
        }

        /// <summary>Silences the buzzer and closes the bus. The glass keeps its picture.</summary>
        public void Dispose()
        {
            lock (_modes)
            {
                if (!_disposed)
                {
                    try
                    {
                        StopTone();
                    }
                    finally
                    {
                        _disposed = true;
                        _bus.Dispose();
                    }
                }
            }
        }

        private static byte[] OneNibble(int nibble)
        {
            Require.InRange("Nibble", nibble, 0, 15);
            return new[] { (byte)nibble };
        }

        private static void CheckRun(int address, byte[] nibbles, int offset, int count)
        {
            // Tested twice so that a good run evaluates no string literal, which would allocate.
            if (nibbles == null || (address | offset) < 0 || count < 1 || count > RamSize - address || count > nibbles.Length - offset)
            {
                Require.NotNull(nameof(nibbles), nibbles);
                Require.InRange("Address", address, 0, RamSize - 1);
                Require.InRange("Count", count, 1, RamSize - address);
                throw Require.Error("{0} nibbles from offset {1} do not fit an array of {2}.", count, offset, nibbles.Length);
            }
        }

        private ISegmentBus ReadableBus() =>
            CanRead ? OpenBus() : throw new InvalidOperationException("Reads are off: wire RD and pass allowReads: true to SegmentPins.");

        private static byte ClockCommand(Ht1621Clock clock)
        {
            // Any other number would go out as some other command.
            if (clock != Ht1621Clock.Internal && clock != Ht1621Clock.Crystal && clock != Ht1621Clock.External)
            {
                throw Require.Error("There is no clock {0}: use Internal, Crystal or External.", (int)clock);
            }

            return (byte)clock;
        }

        private static byte BiasCommand(int commons, SegmentBias bias)
        {
            Require.InRange("Commons", commons, 2, 4);
            Require.InRange("Bias", (int)bias, 0, 1);
            return (byte)(Bias | (commons - 2) << 2 | (int)bias);
        }

        private void StartTimer(int rate, byte enable)
        {
            lock (_modes)
            {
                // IRQ is off while the counter changes hands, and the clear precedes both enables.
                AddStop();
                Set(RateSlot, (byte)(F1 | rate));

                // Both slots, since WDT DIS would stop the time base too.
                _modes[TimerSlots] = enable;
                AddClear();
                Set(TimerSlots + 1, enable);
                Set(IrqSlot, IrqEn);
                Send();
            }
        }

        private void AddStop()
        {
            Set(IrqSlot, IrqDis);
            Set(TimerSlots, TimerDis);
            Set(TimerSlots + 1, WdtDis);
        }

        private void AddClear() => Add(_modes[TimerSlots] == WdtEn ? ClrWdt : ClrTimer);

        private void Change(int slot, byte code)
        {
            lock (_modes)
            {
                Set(slot, code);
                Send();
            }
        }

        private void Set(int slot, byte code)
        {
            _modes[slot] = code;
            Add(code);
        }

        private void Add(byte code) => _frame[_frameLength++] = code;

        private void Send()
        {
            int count = _frameLength;
            _frameLength = 0;
            OpenBus().SendCommands(_frame, count);
        }

        private ISegmentBus OpenBus() => _disposed ? throw new ObjectDisposedException(nameof(Ht1621)) : _bus;
    }
}
