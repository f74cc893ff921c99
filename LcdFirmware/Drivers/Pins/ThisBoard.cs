namespace LcdFirmware.Drivers
{
    /// <summary>The drivers' only static state. A PC runs many boards at once, so the desktop build has its own version of this file.</summary>
    internal static class ThisBoard
    {
        public static readonly SharedLines Lines = new SharedLines();
    }
}
