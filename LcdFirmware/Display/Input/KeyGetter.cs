namespace LcdFirmware.Display
{
    /// <summary>Says which key is down at this moment.</summary>
    /// <returns>The key, or <see cref="Key.None"/>.</returns>
    public delegate Key KeyGetter();
}
