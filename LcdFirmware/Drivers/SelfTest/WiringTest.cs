using System;
using System.Device.Gpio;

namespace LcdFirmware.Drivers
{
    /// <summary>
    /// The self-test. A bad wire also garbles the instructions that a test would send, so once
    /// a round trip has failed, the diagnosis relies only on what works in any mode and phase.
    /// </summary>
    internal sealed class WiringTest
    {
        // Over thirty times a datasheet's.
        private const int PatientByteNanoseconds = 2_000_000;
        private const int PatientClearMicroseconds = 100_000;

        private readonly ParallelBus _bus;
        private readonly GpioPin[] _data;
        private readonly byte _functionSet;

        public WiringTest(ParallelBus bus, byte functionSet)
        {
            _bus = bus;
            _data = bus.Data;
            _functionSet = functionSet;
        }

        /// <summary>Leaves the controller's modes and RAM in any state.</summary>
        public SelfTestResult Run()
        {
            if (!WorksInTime())
            {
                int[] usual = _bus.ExecutionSpins;
                int[] patient = new int[usual.Length];
                for (int i = 0; i < usual.Length; i++)
                {
                    patient[i] = _bus.Pace.Spins(PatientByteNanoseconds, 0);
                }

                try
                {
                    // Twice, because lost bytes may have started a slow Clear, and so may the first strobe.
                    _bus.ExecutionSpins = patient;
                    Pace.SleepAtLeast(PatientClearMicroseconds);
                    _bus.Synchronize(_functionSet);
                    Pace.SleepAtLeast(PatientClearMicroseconds);
                    bool worksSlowly = RoundTrip();
                    _bus.ExecutionSpins = usual;
                    if (!worksSlowly)
                    {
                        // It makes lines inputs that other buses may share.
                        lock (_bus.Pins.Lines)
                        {
                            return FindBadLine();
                        }
                    }
                }
                finally
                {
                    _bus.ExecutionSpins = usual;
                }

                // Once could have been noise.
                if (!WorksInTime())
                {
                    Pace.SleepAtLeast(PatientClearMicroseconds);
                    return new SelfTestResult(SelfTestVerdict.Slow, "Slow module", "allow it more time with WithExecutionTimes");
                }
            }

            return new SelfTestResult(SelfTestVerdict.Passed, "OK");
        }

        private bool RoundTrip()
        {
            _bus.Synchronize(_functionSet);
            Send(false, Instruction.EntryMode | Instruction.Increment);

            // Any two lines differ in one of these. The second round inverts them, so that old contents cannot pass.
            const int Patterns = 0x0F3355;
            byte[] bytes = new byte[3];
            for (int invert = 0; invert <= 0xFF; invert += 0xFF)
            {
                Send(false, Instruction.SetDdramAddress);
                for (int i = 0; i < bytes.Length; i++)
                {
                    bytes[i] = (byte)((Patterns >> (i * 8)) ^ invert);
                }

                _bus.Write(true, bytes, 0, bytes.Length);
                Send(false, Instruction.SetDdramAddress);
                _bus.Read(true, bytes, 0, bytes.Length);
                if ((bytes[0] | (bytes[1] << 8) | (bytes[2] << 16)) != (Patterns ^ (invert * 0x010101)))
                {
                    return false;
                }
            }

            return true;
        }

        private bool WorksInTime()
        {
            if (!RoundTrip())
            {
                return false;
            }

            Send(false, Instruction.Home);
            _bus.Pace.Wait(_bus.ClearMicroseconds);
            return ReadStatus() == 0;
        }

        // Drives one line at a time while the others listen. The module takes no part.
        private SelfTestResult FindBadLine()
        {
            var lines = new GpioPin[_data.Length + 3];
            Array.Copy(_data, lines, _data.Length);
            int readWrite = _data.Length + 1;
            lines[readWrite - 1] = _bus.RegisterSelect;
            lines[readWrite] = _bus.ReadWrite;
            lines[readWrite + 1] = _bus.Enable;
            _bus.Begin(false);
            for (int i = 0; i <= readWrite; i++)
            {
                lines[i].SetPinMode(PinMode.Input);
            }

            // E and R/W go first and then stay low, so that the module cannot drive the data lines against ours.
            SelfTestResult result = null;
            int low = 0;
            for (int i = readWrite + 1; i >= 0 && result == null; i--)
            {
                GpioPin line = lines[i];
                line.SetPinMode(PinMode.Output);
                int followers = -1;
                for (int turn = 0; turn < 4; turn++)
                {
                    _bus.Pace.Spin(_bus.EdgeSpins);
                    followers &= (turn & 1) == 0 ? ~ParallelBus.ReadLevels(lines, i) : ParallelBus.ReadLevels(lines, i);
                    if (turn < 3)
                    {
                        line.Toggle();
                    }
                }

                // Let go while high, a sound line stays high, with or without a pull-up.
                line.SetPinMode(PinMode.Input);
                low |= (int)line.Read() == 0 ? 1 << i : 0;
                if (followers != 0)
                {
                    result = new SelfTestResult(SelfTestVerdict.Shorted, Name(followers) + " shorted to " + Name(1 << i));
                }

                if (i >= readWrite)
                {
                    line.SetPinMode(PinMode.Output);
                }
            }

            _bus.Begin(false);

            // An unpowered module pulls every data line down. E and R/W often have a resistor to ground, so they are suspects of last resort.
            int dataLines = (1 << _data.Length) - 1;
            return result ?? ((low & dataLines) == dataLines ? NoModule()
                : (low & ((1 << readWrite) - 1)) != 0 ? StuckLow(low)
                : Interrogate() ?? ExplainSilence(low));
        }

        // A module that is there pulls the data lines up even while it is silent.
        private SelfTestResult ExplainSilence(int lowLines)
        {
            _bus.Begin(false);
            _bus.SetDataMode(PinMode.InputPullDown);
            bool pulledUp = ParallelBus.ReadLevels(_data, _data.Length) != 0;
            _bus.Enable.SetPinMode(PinMode.InputPullDown);
            bool enableHigh = (int)_bus.Enable.Read() == 1;
            _bus.Begin(false);
            return !pulledUp ? NoModule()
                : lowLines != 0 ? StuckLow(lowLines)
                : enableHigh ? StuckHigh(4 << _data.Length, "or a level shifter pulls it up and has no module behind it")
                : NoModule();
        }

        // Has the module drive the lines, to find one that stays high. Null if it never answers.
        private SelfTestResult Interrogate()
        {
            int dataLines = (1 << _data.Length) - 1;

            // With R/W low the module must leave the lines alone. Were it answering, the busy flag would be low.
            _bus.Begin(false);
            _bus.SetDataMode(PinMode.Input);
            int idle = ParallelBus.ReadLevels(_data, _data.Length);
            bool answersWrites = (_bus.ReadStrobe() & _bus.ReadStrobe() & idle) != idle;
            _bus.Begin(false);
            if (answersWrites)
            {
                return StuckHigh(2 << _data.Length);
            }

            // A garbled instruction may have chosen the 4-bit mode, in which D0 to D3 look stuck.
            _bus.Synchronize(_functionSet);

            // Data writes move the address counter whatever their value, so in time each line should show a low.
            // Each read follows a write of ones, since a line with nothing on it keeps its last level.
            int alwaysHigh = 0xFF;
            for (int i = 1; i <= CharacterModule.MemorySize * 2; i++)
            {
                Send(true, i % 3 == 0 ? 0xFF : 0);
                if (i % 9 == 0)
                {
                    int status = ReadStatus();
                    alwaysHigh &= _bus.IsEightBit ? status : status & (status >> 4);
                }
            }

            // The status is the same each time it is read. RAM, just filled with a mix of bytes, is not.
            // Out of phase, the first read still holds half of the last write.
            ReadStatus();
            if (ReadStatus() != ReadStatus() || ReadStatus() != ReadStatus())
            {
                return StuckHigh(1 << _data.Length);
            }

            return alwaysHigh == dataLines ? null
                : alwaysHigh != 0 ? StuckHigh(alwaysHigh)
                : new SelfTestResult(SelfTestVerdict.CannotTell, "Cannot tell", "the module answers wrongly. Check RS and the order of the data wires");
        }

        private SelfTestResult NoModule() =>
            new SelfTestResult(SelfTestVerdict.NoModule, "No module", "check its power. A loose " + Name(4 << _data.Length) + " or " + Name(2 << _data.Length) + " looks the same");

        private SelfTestResult StuckHigh(int lines, string alternative = "or not connected") =>
            new SelfTestResult(SelfTestVerdict.StuckHigh, Name(lines) + " stuck high", "it is tied to the supply, " + alternative);

        private SelfTestResult StuckLow(int lines) => new SelfTestResult(SelfTestVerdict.StuckLow, Name(lines) + " stuck low");

        // The first line in a mask of the data lines, RS, R/W and E.
        private string Name(int lines)
        {
            int i = 0;
            while (((lines >> i) & 1) == 0)
            {
                i++;
            }

            int control = i - _data.Length;
            ParallelPins pins = _bus.Wiring;
            int pin = control < 0 ? pins.Data[i] : control == 0 ? pins.RegisterSelect : control == 1 ? pins.ReadWrite : pins.Enable;
            return _bus.Pins.Lines.Find(pin).Name + " GPIO" + pin;
        }

        private void Send(bool isData, int value) => _bus.Write(isData, new[] { (byte)value }, 0, 1);

        private int ReadStatus()
        {
            byte[] status = new byte[1];
            _bus.Read(false, status, 0, 1);
            return status[0];
        }
    }
}
