using System;
using System.Device.Gpio;

namespace LcdFirmware.Drivers
{
    /// <summary>
    /// The self-test. A bad wire also garbles the instructions that a test would send, so once
    /// a round trip has failed, the diagnosis relies only on what works in any mode and phase.
    /// </summary>
    /// <remarks>The bus's Begin makes every line a low output again after the test has changed their modes.</remarks>
    internal static class WiringTest
    {
        // After each edge of E, and so over thirty times a datasheet's for a byte and for Clear.
        private const int PatientEdgeNanoseconds = 2_000_000;
        private const int PatientClearMicroseconds = 100_000;

        /// <summary>Leaves the controller's modes and RAM in any state.</summary>
        public static SelfTestResult Run(ParallelBus bus, byte functionSet)
        {
            if (!WorksInTime(bus, functionSet))
            {
                int usual = bus.EdgeSpins;

                // Twice, because lost bytes may have started a slow Clear, and so may the first strobe.
                bool worksSlowly;
                try
                {
                    bus.EdgeSpins = bus.Pace.Spins(PatientEdgeNanoseconds, 0);
                    Pace.SleepAtLeast(PatientClearMicroseconds);
                    bus.Synchronize(functionSet);
                    Pace.SleepAtLeast(PatientClearMicroseconds);
                    worksSlowly = RoundTrip(bus, functionSet);
                }
                finally
                {
                    bus.EdgeSpins = usual;
                }

                if (!worksSlowly)
                {
                    // It makes lines inputs that other buses may share.
                    lock (bus.Pins.Lines)
                    {
                        return FindBadLine(bus, functionSet);
                    }
                }

                // Once could have been noise.
                if (!WorksInTime(bus, functionSet))
                {
                    Pace.SleepAtLeast(PatientClearMicroseconds);
                    return new SelfTestResult(SelfTestVerdict.Slow, "Slow module", "allow it more time with WithExecutionTimes");
                }
            }

            return new SelfTestResult(SelfTestVerdict.Passed, "OK");
        }

        private static bool RoundTrip(ParallelBus bus, byte functionSet)
        {
            bus.Synchronize(functionSet);
            Send(bus, false, Instruction.EntryMode | Instruction.Increment);

            // Any two lines differ in one of these. The second round inverts them, so that old contents cannot pass.
            const int Patterns = 0x0F3355;
            byte[] bytes = new byte[3];
            for (int invert = 0; invert <= 0xFF; invert += 0xFF)
            {
                Send(bus, false, Instruction.SetDdramAddress);
                for (int i = 0; i < bytes.Length; i++)
                {
                    bytes[i] = (byte)((Patterns >> (i * 8)) ^ invert);
                }

                bus.Write(true, bytes, 0, bytes.Length);
                Send(bus, false, Instruction.SetDdramAddress);
                bus.Read(true, bytes, 0, bytes.Length);
                if ((bytes[0] | (bytes[1] << 8) | (bytes[2] << 16)) != (Patterns ^ (invert * 0x010101)))
                {
                    return false;
                }
            }

            return true;
        }

        private static bool WorksInTime(ParallelBus bus, byte functionSet)
        {
            if (!RoundTrip(bus, functionSet))
            {
                return false;
            }

            Send(bus, false, Instruction.Home);
            bus.Pace.Wait(bus.ClearMicroseconds);
            return bus.ReadStatus() == 0;
        }

        // Drives one line at a time while the others listen. The module takes no part.
        private static SelfTestResult FindBadLine(ParallelBus bus, byte functionSet)
        {
            GpioPin[] lines = LinesOf(bus);
            int readWrite = lines.Length - 2;
            bus.Begin(false);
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
                    bus.Pace.Spin(bus.EdgeSpins);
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
                    result = new SelfTestResult(SelfTestVerdict.Shorted, Name(bus, followers) + " shorted to " + Name(bus, 1 << i));
                }

                if (i >= readWrite)
                {
                    line.SetPinMode(PinMode.Output);
                }
            }

            bus.Begin(false);

            // An unpowered module pulls every data line down. E and R/W often have a resistor to ground, so they are suspects of last resort.
            int dataLines = (1 << bus.Data.Length) - 1;
            return result ?? ((low & dataLines) == dataLines ? NoModule(bus)
                : (low & ((1 << readWrite) - 1)) != 0 ? StuckLow(bus, low)
                : Interrogate(bus, functionSet) ?? ExplainSilence(bus, low));
        }

        // A module that is there pulls the data lines up even while it is silent.
        private static SelfTestResult ExplainSilence(ParallelBus bus, int lowLines)
        {
            bus.Begin(false);
            bus.SetDataMode(PinMode.InputPullDown);
            bool pulledUp = ParallelBus.ReadLevels(bus.Data, bus.Data.Length) != 0;
            bus.Enable.SetPinMode(PinMode.InputPullDown);
            bool enableHigh = (int)bus.Enable.Read() == 1;
            bus.Begin(false);
            return !pulledUp ? NoModule(bus)
                : lowLines != 0 ? StuckLow(bus, lowLines)
                : enableHigh ? StuckHigh(bus, 4 << bus.Data.Length, "or a level shifter pulls it up and has no module behind it")
                : NoModule(bus);
        }

        // Has the module drive the lines, to find one that stays high. Null if it never answers.
        private static SelfTestResult Interrogate(ParallelBus bus, byte functionSet)
        {
            int width = bus.Data.Length;
            int dataLines = (1 << width) - 1;

            // With R/W low the module must leave the lines alone. Were it answering, the busy flag would be low.
            bus.SetDataMode(PinMode.Input);
            int idle = ParallelBus.ReadLevels(bus.Data, width);
            bool answersWrites = (bus.ReadStrobe() & bus.ReadStrobe() & idle) != idle;
            bus.Begin(false);
            if (answersWrites)
            {
                return StuckHigh(bus, 2 << width);
            }

            // A garbled instruction may have chosen the 4-bit mode, in which D0 to D3 look stuck.
            bus.Synchronize(functionSet);

            // Data writes move the address counter whatever their value, so in time each line should show a low.
            // Each read follows a write of ones, since a line with nothing on it keeps its last level.
            int alwaysHigh = 0xFF;
            for (int i = 1; i <= CharacterModule.MemorySize * 2; i++)
            {
                Send(bus, true, i % 3 == 0 ? 0xFF : 0);
                if (i % 9 == 0)
                {
                    int status = bus.ReadStatus();
                    alwaysHigh &= bus.IsEightBit ? status : status & (status >> 4);
                }
            }

            // The status is the same each time it is read. RAM, just filled with a mix of bytes, is not.
            // Out of phase, the first read still holds half of the last write.
            bus.ReadStatus();
            if (bus.ReadStatus() != bus.ReadStatus() || bus.ReadStatus() != bus.ReadStatus())
            {
                return StuckHigh(bus, 1 << width);
            }

            return alwaysHigh == dataLines ? null
                : alwaysHigh != 0 ? StuckHigh(bus, alwaysHigh)
                : new SelfTestResult(SelfTestVerdict.CannotTell, "Cannot tell", "the module answers wrongly. Check RS and the order of the data wires");
        }

        private static SelfTestResult NoModule(ParallelBus bus) =>
            new SelfTestResult(SelfTestVerdict.NoModule, "No module", "check its power. A loose " + Name(bus, 4 << bus.Data.Length) + " or " + Name(bus, 2 << bus.Data.Length) + " looks the same");

        private static SelfTestResult StuckHigh(ParallelBus bus, int lines, string alternative = "or not connected") =>
            new SelfTestResult(SelfTestVerdict.StuckHigh, Name(bus, lines) + " stuck high", "it is tied to the supply, " + alternative);

        private static SelfTestResult StuckLow(ParallelBus bus, int lines) => new SelfTestResult(SelfTestVerdict.StuckLow, Name(bus, lines) + " stuck low");

        // The data lines, then RS, R/W and E. A mask of lines has a bit for each.
        private static GpioPin[] LinesOf(ParallelBus bus)
        {
            int width = bus.Data.Length;
            var lines = new GpioPin[width + 3];
            Array.Copy(bus.Data, lines, width);
            lines[width] = bus.RegisterSelect;
            lines[width + 1] = bus.ReadWrite;
            lines[width + 2] = bus.Enable;
            return lines;
        }

        // The first line in a mask.
        private static string Name(ParallelBus bus, int lines)
        {
            int i = 0;
            while (((lines >> i) & 1) == 0)
            {
                i++;
            }

            int pin = LinesOf(bus)[i].PinNumber;
            return bus.Pins.Lines.Find(pin).Name + " GPIO" + pin;
        }

        private static void Send(ParallelBus bus, bool isData, int value) => bus.Write(isData, new[] { (byte)value }, 0, 1);
    }
}
