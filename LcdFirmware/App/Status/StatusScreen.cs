using System;

namespace LcdFirmware.App
{
    /// <summary>A status page that the program draws itself.</summary>
    internal sealed class StatusScreen
    {
        public readonly Action Draw;
        public readonly int Period;

        public StatusScreen(Action draw, int period)
        {
            Draw = draw;
            Period = period;
        }
    }
}
