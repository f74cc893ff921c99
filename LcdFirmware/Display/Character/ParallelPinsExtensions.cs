using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>The wiring of a module with two controllers, which only a <see cref="CharacterDisplay"/> drives as one.</summary>
    public static class ParallelPinsExtensions
    {
        /// <summary>The same wiring for a module with two controllers, such as a 40x4.</summary>
        /// <param name="pins">The wiring, with E1 as its enable.</param>
        /// <param name="enable2">E2, which selects the lower two rows.</param>
        /// <returns>A new description.</returns>
        /// <exception cref="System.ArgumentException">E2 is not connected, or is on the pin of E1.</exception>
        public static ParallelPins WithSecondEnable(this ParallelPins pins, int enable2)
        {
            Require.NotNull(nameof(pins), pins);
            if (enable2 < 0 || enable2 == pins.Enable)
            {
                throw Require.Error("GPIO {0} cannot be E2: give it a pin of its own.", enable2);
            }

            return new ParallelPins(pins.RegisterSelect, pins.Enable, pins.Data, pins.ReadWrite, pins.Backlight, pins.BacklightActiveLow, pins.AllowReads) { SecondEnable = enable2 };
        }
    }
}
