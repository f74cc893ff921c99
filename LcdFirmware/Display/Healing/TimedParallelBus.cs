using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>A <see cref="ParallelBus"/> as an <see cref="ITimedBus"/>. It is here because only displays need it, and the drivers must fit a small board.</summary>
    internal sealed class TimedParallelBus : ITimedBus
    {
        private readonly ParallelBus _bus;

        private TimedParallelBus(ParallelBus bus) => _bus = bus;

        /// <summary>The timed side of any bus, or null if it has none.</summary>
        public static ITimedBus Of(ICharacterBus bus) => bus is ParallelBus wires ? new TimedParallelBus(wires) : bus as ITimedBus;

        public void WriteSlowly(int instruction)
        {
            if (!_bus.IsEightBit)
            {
                _bus.Pulse(instruction >> 4);
                instruction &= 0xF;
            }

            _bus.Pulse(instruction);
        }

        // Pace adds an eighth, mostly for the pin calls that it credits. Here it credits none and a frame may be waiting, so a sixteenth is left.
        public void Wait(int microseconds) => _bus.Pace.Wait(microseconds - (microseconds / 18));
    }
}
