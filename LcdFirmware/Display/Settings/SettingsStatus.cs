namespace LcdFirmware.Display
{
    /// <summary>How the last load or save of <see cref="Settings"/> or a <see cref="SettingsRecord"/> went. A load gives the defaults unless it is <see cref="Stored"/>.</summary>
    public enum SettingsStatus
    {
        /// <summary>Nothing has been saved yet.</summary>
        Blank,

        /// <summary>The values were read from the storage, or have since been saved to it.</summary>
        Stored,

        /// <summary>The storage holds something, but no intact record.</summary>
        Damaged,

        /// <summary>The record has a higher version than this program knows. It is kept until a change or a reset is saved.</summary>
        Newer,

        /// <summary>The storage threw an exception.</summary>
        StorageFailed,
    }
}
