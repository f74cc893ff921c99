namespace LcdFirmware.Drivers
{
    /// <summary>A bus that takes its times from a module's description.</summary>
    internal interface IPacedBus
    {
        /// <summary>From now on allows the module's times wherever they are longer than those that the bus was opened with.</summary>
        void SlowDownFor(CharacterModule module);
    }
}
