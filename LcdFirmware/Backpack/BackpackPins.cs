using System;

namespace LcdFirmware.Drivers
{
    /// <summary>Which of the expander's pins, 0 for P0 to 7 for P7, each wire of the module is on. Use -1 for a wire that is not connected.</summary>
    public sealed class BackpackPins
    {
        // Each is a mask of the expander's port, and 0 for a wire that is not connected.
        internal readonly int RegisterSelect;
        internal readonly int Enable;
        internal readonly int ReadWrite;
        internal readonly int Backlight;
        internal readonly bool BacklightActiveLow;

        /// <summary>The port's value for each half byte on D4 to D7.</summary>
        internal readonly byte[] Nibbles = new byte[16];

        private int _taken;

        /// <summary>Describes a backpack. Pins that are not named are held low.</summary>
        /// <param name="rs">RS.</param>
        /// <param name="enable">E.</param>
        /// <param name="data">D4 to D7.</param>
        /// <param name="readWrite">R/W, or -1 if it is tied to ground.</param>
        /// <param name="backlight">The pin that switches the backlight's transistor.</param>
        /// <param name="backlightActiveLow">A low level turns the backlight on, as with a PNP transistor.</param>
        /// <exception cref="ArgumentException">There are not 4 data pins, or a pin is not 0 to 7, or is named twice.</exception>
        public BackpackPins(int rs, int enable, int[] data, int readWrite = -1, int backlight = -1, bool backlightActiveLow = false)
        {
            Require.NotNull(nameof(data), data);
            if (data.Length != 4)
            {
                throw Require.Error("There are {0} data pins: give 4, for D4 to D7.", data.Length);
            }

            RegisterSelect = Take("RS", rs);
            Enable = Take("E", enable);
            ReadWrite = readWrite == -1 ? 0 : Take("R/W", readWrite);
            Backlight = backlight == -1 ? 0 : Take("the backlight", backlight);
            BacklightActiveLow = backlightActiveLow;
            for (int line = 0; line < data.Length; line++)
            {
                // The half bytes whose highest bit is this line are those so far, with its pin added.
                int mask = Take("D" + (line + 4), data[line]);
                for (int lower = 0; lower < 1 << line; lower++)
                {
                    Nibbles[(1 << line) + lower] = (byte)(Nibbles[lower] | mask);
                }
            }
        }

        /// <summary>Nearly every backpack: RS on P0, R/W on P1, E on P2, the backlight on P3 and lit when high, D4 to D7 on P4 to P7.</summary>
        public static BackpackPins Usual => new BackpackPins(rs: 0, enable: 2, new[] { 4, 5, 6, 7 }, readWrite: 1, backlight: 3);

        private int Take(string wire, int pin)
        {
            if (pin < 0 || pin > 7)
            {
                throw Require.Error("Pin {0} for {1} is not on the expander: use 0 to 7, for P0 to P7.", pin, wire);
            }

            int mask = 1 << pin;
            if ((_taken & mask) != 0)
            {
                throw Require.Error("P{0} for {1} is already taken: give each wire a pin of its own.", pin, wire);
            }

            _taken |= mask;
            return mask;
        }
    }
}
