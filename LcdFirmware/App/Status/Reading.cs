namespace LcdFirmware.App
{
    /// <summary>One named value. The lock of its <see cref="Readings"/> guards it.</summary>
    internal sealed class Reading
    {
        public const int StaleOnPage = 1;
        public const int StaleOnSegments = 2;
        public const int StaleLayout = 4;

        /// <summary>Room enough for the marks that stand for NaN or an overflow.</summary>
        public const int MarkCells = 3;

        public readonly string Name;

        /// <summary>What the settings know it by, whatever the order in which names are published after a reboot.</summary>
        public readonly int Id;

        /// <summary>Whether it is up to date only after <see cref="BoardReadings.Measure"/>.</summary>
        public bool IsMeasured;

        public ReadingKind Kind;
        public double Number;
        public long Scaled;
        public int Decimals;

        /// <summary>The text, or the unit of a number.</summary>
        public string Text;

        /// <summary>The Stale bits of what has yet to catch up with it.</summary>
        public int Stale;

        public Reading(string name, int id)
        {
            Name = name;
            Id = id;
        }

        public void CopyValueTo(Reading copy)
        {
            copy.Kind = Kind;
            copy.Number = Number;
            copy.Scaled = Scaled;
            copy.Decimals = Decimals;
            copy.Text = Text;
        }

        /// <summary>The cells that the sign and the whole part of the number take.</summary>
        public int WholeCells()
        {
            if (Kind == ReadingKind.Duration)
            {
                return 8;
            }

            double value = Kind == ReadingKind.Number ? Number : Scaled;
            int cells = value < 0 ? 2 : 1;
            double size = value < 0 ? -value : value;
            double power = 1;
            for (int i = 0; i < Decimals; i++)
            {
                power *= 10;
            }

            // Rounding can add a digit. The power is never zero.
            size = Kind == ReadingKind.Number ? size + (0.5 / power) : size / power;
            if (double.IsNaN(size) || size > 1e40)
            {
                return MarkCells;
            }

            for (; size >= 10; size /= 10)
            {
                cells++;
            }

            return cells;
        }
    }
}
