using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>
    /// What the buses of these libraries add to <see cref="ICharacterBus"/>. With it a display can heal in short steps;
    /// on any other bus it calls Synchronize whole, and sleeps through long waits.
    /// </summary>
    internal interface ITimedBus
    {
        /// <summary>Sends an instruction with a byte's execution time before each half, since an upset controller executes each by itself.</summary>
        void WriteSlowly(int instruction);

        /// <summary>Waits at least this long, and as little longer as the bus can manage.</summary>
        void Wait(int microseconds);
    }
}
