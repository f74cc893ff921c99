namespace LcdFirmware.App
{
    /// <summary>Where each small setting is stored: the index of its byte times 256, plus its bits. A stored place never changes.</summary>
    internal enum Setting
    {
        Backlight = 0x001,
        KeyBeep = 0x002,
        RotatePages = 0x004,
        Timeout = 0x070,
        PageSeconds = 0x1FF,
    }
}
