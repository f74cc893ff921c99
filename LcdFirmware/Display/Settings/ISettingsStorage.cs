namespace LcdFirmware.Display
{
    /// <summary>Two places that outlast a reboot, slot 0 and slot 1. <see cref="Settings"/> or a <see cref="SettingsRecord"/> keeps a copy in each.</summary>
    /// <remarks>Either method may throw. A write may be cut short at any point, as long as it leaves the other slot alone.</remarks>
    public interface ISettingsStorage
    {
        /// <summary>Reads a slot.</summary>
        /// <param name="slot">0 or 1.</param>
        /// <returns>Its bytes, which may run on past the record. Null, no bytes, all 0x00 or all 0xFF mean that it was never written.</returns>
        byte[] Read(int slot);

        /// <summary>Replaces what a slot holds.</summary>
        /// <param name="slot">0 or 1.</param>
        /// <param name="record">The bytes to keep.</param>
        void Write(int slot, byte[] record);
    }
}
