using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>
    /// Brings a controller from any state to the bus's width and nibble phase, and changes nothing but the address of one that is there already.
    /// </summary>
    /// <remarks>
    /// The datasheet's 3, 3, 3, 2 passes through one-line mode, so here those nibbles are the low halves of Set DDRAM Address instructions.
    /// In phase, that is all they are. Out of phase, a C ends the pending byte, which so cannot become a Clear or a Home, and the 3 and
    /// the next C select 8 bits. With 8 bits each half is an instruction: C sets an address, and 2 selects 4 bits.
    /// </remarks>
    internal static class Realignment
    {
        /// <summary>The first pause of the HD44780U datasheet's "initializing by instruction", figures 23 and 24.</summary>
        public const int FirstPauseMicroseconds = 4100;

        private const int EightBitsIfOutOfPhase = 0xC3;
        private const int FourBitsIfEight = 0xC2;
        private const int EndsAnyByte = 0xC0;

        /// <summary>The first step. The caller then leaves <see cref="FirstPauseMicroseconds"/>.</summary>
        public static void Begin(ITimedBus bus, int functionSet) => bus.WriteSlowly(IsEightBit(functionSet) ? functionSet : EightBitsIfOutOfPhase);

        /// <summary>The rest, up to the function set that the caller then sends. No Clear or Home may be running.</summary>
        public static void Finish(ITimedBus bus, int functionSet)
        {
            if (IsEightBit(functionSet))
            {
                // A controller that has fallen to 4 bits may hold a 0, which a function set would make a Home.
                // This ends its pending byte or begins an address, and two of the function sets then select 8 bits.
                bus.WriteSlowly(EndsAnyByte);
                bus.WriteSlowly(functionSet);
            }

            Begin(bus, functionSet);
            bus.Wait(ParallelBus.SecondPauseMicroseconds);
            Begin(bus, functionSet);
            if (!IsEightBit(functionSet))
            {
                bus.WriteSlowly(FourBitsIfEight);
            }
        }

        private static bool IsEightBit(int functionSet) => (functionSet & Instruction.EightBit) != 0;
    }
}
