namespace LcdFirmware.Display
{
    /// <summary>A storage with small slots. <see cref="Settings"/> refuses to declare more than they hold.</summary>
    public interface ILimitedSettingsStorage : ISettingsStorage
    {
        /// <summary>The most bytes that one slot holds.</summary>
        int SlotSize { get; }
    }
}
