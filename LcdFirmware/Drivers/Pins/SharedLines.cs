using System;
using System.Device.Gpio;

namespace LcdFirmware.Drivers
{
    /// <summary>
    /// Every pin that the libraries have open. Buses may share all but the line that selects a chip, so they take turns: each
    /// finds the lines at rest, and keeps them as it likes until another needs them. Lock this object to use it, or any bus's pins.
    /// </summary>
    internal sealed partial class SharedLines
    {
        /// <summary>The line opened last. A shared pin is listed once for each set that has it.</summary>
        public Line Last;

        /// <summary>The board's pace, so that it is measured once. It is forgotten with the last pin.</summary>
        public Pace Pace;

        private Action _rest;

        /// <summary>Ends the turn of the bus that had the lines.</summary>
        /// <param name="rest">Will end the new turn: it deselects the chip and puts the lines at rest, even after a transfer has thrown. Null for no bus.</param>
        public void Pass(Action rest)
        {
            try
            {
                _rest?.Invoke();
            }
            catch (ObjectDisposedException)
            {
                // The program has disposed of a GpioController, and so of that bus's pins.
            }

            _rest = rest;
        }

        /// <summary>The latest line on a pin, or null.</summary>
        public Line Find(int number)
        {
            Line line = Last;
            while (line != null && line.Number != number)
            {
                line = line.Previous;
            }

            return line;
        }

        internal sealed class Line
        {
            public PinSet Owner;
            public string Name;
            public int Number;
            public GpioPin Pin;
            public Sharing Sharing;
            public Line Previous;
        }
    }
}
